import type { Language } from '../language.ts';

const BYTE_ORDER_MARK = '\uFEFF';

/** What Excel splits a line on, in a region of each language. */
const SEPARATORS: Record<Language, string> = { en: ',', fr: ';' };

/** A spreadsheet would run what starts like a formula, and rewrite what starts like a number or a date. */
const NOT_TAKEN_AS_TEXT = /^\s*[=+\-@\d＝＋－＠]/u;

/** For a cell that someone may have typed. */
export function asText(text: string): string {
  return NOT_TAKEN_AS_TEXT.test(text) ? `'${text}` : text;
}

function quoted(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/** To be saved as UTF-8, which Excel recognises only by its byte-order mark. */
export function csvOf(rows: readonly (readonly string[])[], language: Language): string {
  const lines = rows.map((cells) => `${cells.map(quoted).join(SEPARATORS[language])}\r\n`);
  return BYTE_ORDER_MARK + lines.join('');
}
