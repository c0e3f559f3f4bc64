import { MAX_TABLES_BYTES, MAX_TABLES_MEGABYTES } from '../../core/contract/tables.ts';
import { editionFrom } from '../../core/profiles/rcmp/table-rows.ts';
import { fail, type Result } from '../../core/result.ts';
import type { Editions, Edition } from '../../core/rules/profile.ts';
import { decodeText } from '../disk/decode-text.ts';
import { readCsv } from './csv.ts';
import { readJson } from './json.ts';

/** How .xlsx and .xls files start. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

/** A file is known by its content, whatever its name. */
export function readUpdate(file: Uint8Array, editions: Editions): Result<Edition> {
  if (file.length > MAX_TABLES_BYTES) return fail('tables.too-large', { limit: MAX_TABLES_MEGABYTES });
  if (WORKBOOK_SIGNATURES.includes(Buffer.from(file.subarray(0, 4)).toString('hex')))
    return fail('tables.workbook');
  const text = decodeText(file, 'tables.encoding');
  if (!text.ok) return text;
  const rows = /^\s*(\{|\[\s*\{|\/[/*])/.test(text.value) ? readJson(text.value) : readCsv(text.value);
  return rows.ok ? editionFrom(rows.value, editions) : rows;
}
