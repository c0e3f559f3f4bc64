import Papa from 'papaparse';
import { COLUMNS, type Column, type Row } from '../../core/profiles/rcmp/table-rows.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Edition } from '../../core/rules/profile.ts';
import { columnHeaded, tidy } from './columns.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Room for `sep=`, a title and some notes. */
const MAX_LINES_ABOVE_HEADER = 50;
/** What makes a spreadsheet take text for a formula. */
const FORMULA = /^[=+\-@]/;

interface Header {
  readonly index: number;
  readonly delimiter: string;
  readonly columns: readonly (Column | undefined)[];
}

/** The header settles the delimiter too, so `sep=` and a title are alike passed over. */
function findHeader(lines: readonly string[]): Header | undefined {
  for (const [index, line] of lines.slice(0, MAX_LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      const columns = Papa.parse<string[]>(line, { delimiter }).data[0]?.map(columnHeaded) ?? [];
      const hasOne = (column: Column): boolean => columns.filter((each) => each === column).length === 1;
      if (COLUMNS.every(hasOne)) return { index, delimiter, columns };
    }
  }
  return undefined;
}

function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

export function readCsv(text: string): Result<Row[]> {
  const lines = text.split(/\r*\n|\r/);
  const header = findHeader(lines);
  if (!header) return fail('tables.no-header');
  const { index, delimiter, columns } = header;
  const { data, errors } = Papa.parse<string[]>(lines.slice(index + 1).join('\n'), {
    delimiter,
    newline: '\n',
  });

  const rows: Row[] = [];
  let line = index + 2;
  for (const [number, written] of data.entries()) {
    if (number === errors[0]?.row) return fail('tables.bad-quotes', { line });
    const cells = written.map(tidy);
    if (cells.slice(columns.length).some(Boolean)) return fail('tables.extra-cells', { line });
    const cell = (column: Column): string => unguarded(cells[columns.indexOf(column)] ?? '');
    const row = {
      version: cell('version'),
      table: cell('table'),
      code: cell('code'),
      en: cell('en'),
      fr: cell('fr'),
    };
    if (cells.some(Boolean)) rows.push({ ...row, line });
    line += written.join('').split('\n').length;
  }
  return ok(rows);
}

/** The byte-order mark tells Excel that it is UTF-8. */
export function writeCsv({ version, tables }: Edition): Uint8Array {
  const data = tables.flatMap(({ id, entries }) =>
    entries.map(({ code, en, fr }) => [version, id, code, en, fr]),
  );
  const fields = ['Version', 'Table', 'Code', 'English', 'Français'];
  return new TextEncoder().encode(`\uFEFF${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA })}\r\n`);
}
