import type { Terminal } from '../../services/command/terminal.ts';
import type { Contents, Field, Item } from './contents.ts';

/** Wide enough for `14.8200` and for `NOTF`. */
const TAG_WIDTH = 7;
const MNEMONIC_WIDTH = 4;

export function* linesOf(
  heading: readonly string[],
  { records }: Contents,
  terminal: Terminal,
): Generator<string> {
  yield* heading;
  for (const [index, { type, name, fields }] of records.entries()) {
    yield '';
    yield terminal.text('cli.inspect.record', { number: index + 1, type, name });
    for (const field of fields) yield* linesOfField(field, terminal);
  }
  yield '';
}

function linesOfField({ tag, mnemonic = '', name, occurrences, bytes }: Field, terminal: Terminal): string[] {
  const named = (name: string | undefined, value: string): string =>
    name ? terminal.text('cli.inspect.named', { name, value }) : value;
  // An empty item that has no name is kept, since only its place tells its neighbours apart.
  const showItems = (items: readonly Item[]): string =>
    items
      .filter(({ name, value }) => value !== '' || !name)
      .map(({ name, value, meaning }) => named(name, meaning ? `${value} (${meaning})` : value))
      .join(' | ');

  const values =
    bytes === undefined ? occurrences.map(showItems) : [terminal.text('cli.inspect.bytes', { count: bytes })];
  const head = `  ${tag.padEnd(TAG_WIDTH)} ${mnemonic.padEnd(MNEMONIC_WIDTH)}  `;
  if (values.length === 1) return [head + named(name, values[0]!)];
  const indent = ' '.repeat(head.length + 2);
  return [(head + named(name, '')).trimEnd(), ...values.map((value) => indent + value)];
}
