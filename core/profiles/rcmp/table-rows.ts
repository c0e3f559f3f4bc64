import { fail, ok, type Result } from '../../result.ts';
import { entryOf, type CodeEntry, type Editions, type Edition } from '../../rules/profile.ts';
import { tableIn } from '../../rules/tables/editions.ts';
import { UPDATABLE, type Updatable } from './updatable-tables.ts';

export const COLUMNS = ['version', 'table', 'code', 'en', 'fr'] as const;
export type Column = (typeof COLUMNS)[number];

/** One code of an update, as it was written. */
export type Row = Readonly<Record<Column, string>> & { readonly line: number };

const VERSION_DIGITS = 3;
const MAX_WORDING_LENGTH = 300;

/** A spreadsheet drops leading zeros, may add decimals, and writes what guards against that. */
function restored(cell: string, width: number): string {
  const text = cell.replace(/^="(.*)"$|^'/, '$1').toUpperCase();
  const digits = /^0*(\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  return digits?.padStart(width, '0') ?? text;
}

/** A French spreadsheet may write 2.807 as 2,807, and a word processor changes the hyphen of A-6. */
function tableNamed(name: string): Updatable | undefined {
  const bare = (id: string): string => id.toUpperCase().replace(/[^\dA-Z]/g, '');
  return UPDATABLE.find(({ table }) => bare(table.id) === bare(name));
}

function versionOf(rows: readonly Row[]): Result<string> {
  const stated = rows
    .filter(({ version }) => version !== '')
    .map(({ line, version }) => ({ line, version: restored(version, VERSION_DIGITS) }));
  const version = stated[0]?.version ?? '';
  if (!/^(?!000)\d{3}$/.test(version))
    return fail('tables.bad-version', { line: (stated[0] ?? rows[0]!).line });
  const other = stated.find((row) => row.version !== version);
  return other ? fail('tables.two-versions', { line: other.line, version }) : ok(version);
}

/** A code keeps the form of its table's others, since the ICD fixes the size of each field. */
function entryFrom({ table }: Updatable, { line, en, fr, ...row }: Row): Result<CodeEntry> {
  const example = table.builtIn[0]!.entries[0]!.code;
  const code = restored(row.code, example.length);
  const form = /^\d+$/.test(example) ? /^\d+$/ : /^[A-Z]+$/;
  if (code.length !== example.length || !form.test(code)) {
    return fail('tables.bad-code', { line, table: table.id, example });
  }
  const isWorded = [en, fr].every((text) => text !== '' && text.length <= MAX_WORDING_LENGTH);
  return isWorded ? ok({ code, en, fr }) : fail('tables.bad-wording', { line, max: MAX_WORDING_LENGTH });
}

/** A table that the rows name is replaced whole. The others stay as they are in force. */
export function editionFrom(rows: readonly Row[], editions: Editions): Result<Edition> {
  if (rows.length === 0) return fail('tables.no-codes');
  const given = new Map<Updatable, CodeEntry[]>();
  for (const row of rows) {
    const { line } = row;
    const named = tableNamed(row.table);
    if (!named) {
      return fail('tables.unknown-table', {
        line,
        tables: UPDATABLE.map(({ table }) => table.id).join(', '),
      });
    }
    const entry = entryFrom(named, row);
    if (!entry.ok) return entry;
    const { code } = entry.value;
    const table = { id: named.table.id, entries: given.get(named) ?? [] };
    if (entryOf(table, code)) return fail('tables.repeated-code', { line, code, table: table.id });
    if (!named.barred?.includes(code)) given.set(named, [...table.entries, entry.value]);
  }

  for (const [{ table, needed }, entries] of given) {
    const code = needed?.find((each) => !entryOf({ id: table.id, entries }, each));
    if (code) return fail('tables.needed-code', { code, table: table.id });
  }
  const version = versionOf(rows);
  if (!version.ok) return version;
  const tables = UPDATABLE.map((each) => ({
    id: each.table.id,
    entries: given.get(each) ?? tableIn(editions, each.table).entries,
  }));
  return ok({ version: version.value, tables });
}
