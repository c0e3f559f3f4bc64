import { readFileSync } from 'node:fs';
import { decode, encode } from 'fast-png';
import type { GreyImage } from '../../core/imaging/image.ts';

/** Reads an 8-bit grey PNG without going through the product's importer. */
export function readGreyPng(path: string): GreyImage {
  const { width, height, data, channels, depth } = decode(readFileSync(path));
  if (channels !== 1 || depth !== 8) throw new Error(`${path} is not 8-bit grey`);
  return { width, height, pixels: new Uint8Array(data) };
}

/** Not compressed, which would take longer than all that the product does with it. */
export const greyPng = ({ width, height, pixels }: GreyImage) =>
  encode({ width, height, data: pixels, channels: 1, depth: 8 }, { zlib: { level: 0 } });
