// Enough of WSQ to validate a packet without the addon. It must accept whatever the decoder does.

import type { Size } from '../fingers/box.ts';

const MARKER_PREFIX = 0xff;
const START_OF_IMAGE = 0xffa0;
const END_OF_IMAGE = 0xffa1;
const START_OF_FRAME = 0xffa2;
/** From the frame's marker to this one, each is followed by its segment's length. */
const COMMENT = 0xffa8;

/** Bytes from the frame's marker: its length, black and white come first. */
const HEIGHT_OFFSET = 6;
const WIDTH_OFFSET = 8;

function wordAt(bytes: Uint8Array, offset: number): number {
  return ((bytes[offset] ?? 0) << 8) | (bytes[offset + 1] ?? 0);
}

/** Looks only between segments, where there is nothing but fill and coded data, whose stuffing hides no marker. */
function findMarker(bytes: Uint8Array, wanted: number): number | undefined {
  for (let offset = bytes.indexOf(MARKER_PREFIX); offset >= 0;) {
    const marker = wordAt(bytes, offset);
    if (marker === wanted) return offset;
    const isSegment = marker >= START_OF_FRAME && marker <= COMMENT;
    offset = bytes.indexOf(MARKER_PREFIX, offset + (isSegment ? 2 + wordAt(bytes, offset + 2) : 1));
  }
  return undefined;
}

/** The dimensions in a WSQ's frame header, or undefined if the bytes are not WSQ. */
export function wsqSize(bytes: Uint8Array): Size | undefined {
  const frame = wordAt(bytes, 0) === START_OF_IMAGE ? findMarker(bytes, START_OF_FRAME) : undefined;
  if (frame === undefined || frame + WIDTH_OFFSET + 2 > bytes.length) return undefined;
  return { width: wordAt(bytes, frame + WIDTH_OFFSET), height: wordAt(bytes, frame + HEIGHT_OFFSET) };
}

/** False for a WSQ that was cut short. Some encoders pad their output after the end marker. */
export function hasWsqEnd(bytes: Uint8Array): boolean {
  return wordAt(bytes, bytes.length - 2) === END_OF_IMAGE || findMarker(bytes, END_OF_IMAGE) !== undefined;
}
