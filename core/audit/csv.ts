const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet would run what starts like a formula, and rewrite what starts like a number or a date. */
const NOT_TAKEN_AS_TEXT = /^\s*[=+\-@\d＝＋－＠]/u;

/** For a cell that someone may have typed. */
export function asText(text: string): string {
  return NOT_TAKEN_AS_TEXT.test(text) ? `'${text}` : text;
}

function quoted(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/**
 * UTF-16 with tabs, which Excel splits rightly whatever the region. In UTF-8 it wants commas on an
 * English machine and semicolons on a French one.
 */
export function spreadsheetOf(rows: readonly (readonly string[])[]): Uint8Array {
  const text = BYTE_ORDER_MARK + rows.map((cells) => `${cells.map(quoted).join('\t')}\r\n`).join('');
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}
