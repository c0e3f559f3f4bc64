import { standardMnemonic } from '../../core/nist/names.ts';
import type { NistRecord } from '../../core/nist/transaction.ts';
import { readableFormatOf } from '../../services/imaging/formats/identify.ts';

const JPEG_2000: readonly (readonly [string, string])[] = [
  ['jp2', '0000000c6a502020'],
  ['j2k', 'ff4fff51'],
];

/** How tagged records, binary records and signatures say that their pixels are not compressed. */
const UNCOMPRESSED = ['NONE', '0'];

/** By what the data is, since records often name the wrong compression. */
export function extensionOf(data: Uint8Array, { type, fields }: NistRecord): string {
  const stated = (mnemonic: string): string | undefined =>
    fields.find(({ number }) => standardMnemonic(type, number) === mnemonic)?.value[0]?.[0];
  // Bare pixels can begin like any format.
  if (data.length === Number(stated('HLL')) * Number(stated('VLL'))) return 'raw';

  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const format =
    readableFormatOf(bytes) ??
    JPEG_2000.find(([, start]) => bytes.toString('hex', 0, 8).startsWith(start))?.[0];
  if (format) return format === 'jpeg' ? 'jpg' : format;
  return UNCOMPRESSED.includes(stated('CGA') ?? stated('SRT') ?? '') ? 'raw' : 'bin';
}
