import type { Command } from 'commander';
import { readUntilDamage, type Reading } from '../../core/nist/read.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { ok } from '../../core/result.ts';
import { describeTransaction, type DescribedField, type DescribedItem } from '../../core/rules/describe.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { readInput } from '../input.ts';
import { tablesOption, withTables, type WithTables } from '../tables.ts';
import type { Terminal } from '../terminal.ts';

// The shape that --json prints, with every label in the reader's language.

interface Item {
  readonly value: string;
  readonly name?: string;
  readonly meaning?: string;
}

interface Field {
  readonly tag: string;
  readonly mnemonic?: string;
  readonly name?: string;
  readonly occurrences: readonly (readonly Item[])[];
  readonly bytes?: number;
}

interface Contents {
  readonly profile: string | null;
  readonly type: string | null;
  readonly records: readonly { type: number; name: string; fields: readonly Field[] }[];
}

/** Wide enough for `14.8200` and for `NOTF`. */
const TAG_WIDTH = 7;
const MNEMONIC_WIDTH = 4;

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.options.packets'))
    .option('--json', terminal.text('cli.options.json'))
    .addOption(tablesOption(terminal))
    .action((files: string[], { json, ...folder }: WithTables & { json?: boolean }) =>
      withTables(folder, terminal, () =>
        forEachFile(files, terminal, {
          json,
          work: readFile,
          show(file, { transaction, damage }) {
            const contents = contentsOf(transaction, terminal);
            if (json) terminal.printJson({ file, ...contents, error: damage && terminal.explain(damage) });
            else for (const line of linesOf(file, contents, terminal)) terminal.print(line);
            if (damage) terminal.fail(file, damage);
          },
        }),
      ),
    );
}

/** A damaged file is shown as far as it can be read. */
async function readFile(file: string): Promise<Outcome<Reading>> {
  const input = await readInput(file);
  if (!input.ok) return input;
  const reading = readUntilDamage(input.value);
  const { transaction, damage } = reading;
  return damage && transaction.records.length === 0 ? { ok: false, error: damage } : ok(reading);
}

function contentsOf(transaction: Reading['transaction'], terminal: Terminal): Contents {
  const nameItem = ({ value, label, entry }: DescribedItem): Item => ({
    value,
    name: label && terminal.text(label),
    meaning: entry?.[terminal.language],
  });
  const nameField = ({ tag, mnemonic, label, occurrences, bytes }: DescribedField): Field => ({
    tag,
    mnemonic,
    name: label && terminal.text(label),
    occurrences: occurrences.map((items) => items.map(nameItem)),
    bytes,
  });

  const profile = detectProfile(transaction);
  const { type, records } = describeTransaction(transaction, profile);
  return {
    profile: profile?.id ?? null,
    type: type ?? null,
    records: records.map(({ type, label, fields }) => ({
      type,
      name: terminal.text(label),
      fields: fields.map(nameField),
    })),
  };
}

function* linesOf(file: string, { records }: Contents, terminal: Terminal): Generator<string> {
  yield file;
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
