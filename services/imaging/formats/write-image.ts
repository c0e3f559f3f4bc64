import { crc32, deflateSync } from 'node:zlib';
import { PPI, type GreyImage } from '../../../core/imaging/image.ts';
import { UNITS_PER_INCH } from './decoder.ts';

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits, grey, Deflate, adaptive filters, not interlaced. */
const GREY_8 = [8, 0, 0, 0, 0];
const PER_METRE = 1;
const FILTER_UP = 2;
/** On prints, higher levels take several times as long for a few percent. */
const DEFLATE_LEVEL = 1;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

function filteredRows({ width, height, pixels }: GreyImage): Uint8Array {
  const rows = new Uint8Array((width + 1) * height);
  rows.set(pixels.subarray(0, width), 1);
  for (let from = width, to = width + 1; to < rows.length;) {
    rows[to++] = FILTER_UP;
    for (const end = from + width; from < end; from++) rows[to++] = pixels[from]! - pixels[from - width]!;
  }
  return rows;
}

export function writePng(image: GreyImage, ppi: number = PPI): Uint8Array {
  const perMetre = uint32(Math.round(ppi / UNITS_PER_INCH.metre));
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk('IHDR', uint32(image.width), uint32(image.height), Buffer.from(GREY_8)),
    chunk('pHYs', perMetre, perMetre, Buffer.of(PER_METRE)),
    chunk('IDAT', deflateSync(filteredRows(image), { level: DEFLATE_LEVEL })),
    chunk('IEND'),
  ]);
}

/** PGM has no place for a resolution. */
export function writePgm({ width, height, pixels }: GreyImage): Uint8Array {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels]);
}
