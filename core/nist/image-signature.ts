import { decodeLatin1 } from './text.ts';

/** How the data of each compression that a record can name begins. */
const SIGNATURES = {
  WSQ: ['\xff\xa0'],
  JPEG: ['\xff\xd8\xff'],
  'JPEG 2000': ['\0\0\0\x0cjP  ', '\xff\x4f\xff\x51'],
  PNG: ['\x89PNG'],
} as const;

export type Compression = keyof typeof SIGNATURES;

export function isCompressedAs(data: Uint8Array, compression: Compression): boolean {
  return SIGNATURES[compression].some((start) => decodeLatin1(data.subarray(0, start.length)) === start);
}
