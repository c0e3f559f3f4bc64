import type { Size } from '../fingers/box.ts';

const START_OF_IMAGE = 0xffa0;
const END_OF_IMAGE = 0xffa1;
const START_OF_FRAME = 0xffa2;
/** Transform, quantisation and Huffman tables, the restart interval and comments. */
const SEGMENTS_BEFORE_FRAME = [0xffa4, 0xffa5, 0xffa6, 0xffa7, 0xffa8];

/** Bytes from the frame's marker: its length, black and white come first. */
const HEIGHT_OFFSET = 6;
const WIDTH_OFFSET = 8;

/** Some encoders pad their output after the end marker. */
const MAX_PADDING_BYTES = 512;

function wordAt(bytes: Uint8Array, offset: number): number {
  return ((bytes[offset] ?? 0) << 8) | (bytes[offset + 1] ?? 0);
}

/** The dimensions in a WSQ's frame header, or undefined if the bytes are not WSQ. */
export function wsqSize(bytes: Uint8Array): Size | undefined {
  if (wordAt(bytes, 0) !== START_OF_IMAGE) return undefined;
  let offset = 2;
  while (SEGMENTS_BEFORE_FRAME.includes(wordAt(bytes, offset))) offset += 2 + wordAt(bytes, offset + 2);
  if (wordAt(bytes, offset) !== START_OF_FRAME || offset + WIDTH_OFFSET + 2 > bytes.length) return undefined;
  return { width: wordAt(bytes, offset + WIDTH_OFFSET), height: wordAt(bytes, offset + HEIGHT_OFFSET) };
}

/** False for a WSQ that was cut short. Byte stuffing keeps the marker out of the coded data. */
export function hasWsqEnd(bytes: Uint8Array): boolean {
  const tail = bytes.subarray(-MAX_PADDING_BYTES);
  return tail.some((_, offset) => wordAt(tail, offset) === END_OF_IMAGE);
}
