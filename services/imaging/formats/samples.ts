import type { Size } from '../../../core/fingers/box.ts';
import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import { damaged } from './decoder.ts';

export type Samples = Uint8Array | Uint16Array;

const COLOUR_CHANNELS = { grey: 1, 'white-is-zero': 1, rgb: 3, cmyk: 4 } as const;
export type ColourModel = keyof typeof COLOUR_CHANNELS;

/** Pixels as a file holds them, unpacked to one array element a sample. */
export interface Raster extends Size {
  readonly samples: Samples;
  readonly channels: number;
  /** Bits a sample. */
  readonly depth: number;
}

/** Samples, with what they mean. */
interface Colouring extends Omit<Raster, 'depth'> {
  readonly colour: ColourModel;
  /** The value of a sample at full strength. */
  readonly full: number;
  /** Whether the channel after the colours is opacity, and whether they are already multiplied by it. */
  readonly alpha?: 'straight' | 'premultiplied' | undefined;
}

/** Sensors of these depths are often saved in 16 bits without scaling, which would read as black. */
const SENSOR_DEPTHS = [8, 10, 12, 14];

export const allocateSamples = (count: number, depth: number): Samples =>
  depth > 8 ? new Uint16Array(count) : new Uint8Array(count);

export const bytesInRow = (samples: number, depth: number): number => Math.ceil((samples * depth) / 8);

/** Fills `samples` from a row of 1 to 16 bits a sample, most significant bit first. */
export function unpackRow(row: Uint8Array, depth: number, samples: Samples): void {
  if (depth === 8) return samples.set(row.subarray(0, samples.length));
  const mask = (1 << depth) - 1;
  for (let index = 0, at = 0, bits = 0, held = 0; index < samples.length; index++) {
    for (; held < depth; held += 8) bits = (bits << 8) | row[at++]!;
    held -= depth;
    samples[index] = (bits >> held) & mask;
  }
}

/** ITU-R BT.601, as in JPEG. */
export const luma = (red: number, green: number, blue: number): number =>
  0.299 * red + 0.587 * green + 0.114 * blue;

/** `opacity` runs from 0 to 1. */
export const overWhite = (grey: number, opacity: number): number => WHITE + (grey - WHITE) * opacity;

function fullInUse({ samples, channels, colour, full }: Colouring): number {
  if (full !== 0xffff) return full;
  let bitsInUse = 0;
  for (let channel = 0; channel < COLOUR_CHANNELS[colour]; channel++) {
    for (let at = channel; at < samples.length; at += channels) bitsInUse |= samples[at]!;
  }
  return 2 ** (SENSOR_DEPTHS.find((depth) => bitsInUse >> depth === 0) ?? 16) - 1;
}

/** Gives the lightness, from 0 to 1, of the pixel whose samples start at an index. */
function lightnessReader(raster: Colouring): (at: number) => number {
  const { samples } = raster;
  const unit = 1 / fullInUse(raster);
  const rgb = (at: number): number => luma(samples[at]!, samples[at + 1]!, samples[at + 2]!) * unit;
  switch (raster.colour) {
    case 'grey':
      return (at) => samples[at]! * unit;
    case 'white-is-zero':
      return (at) => 1 - samples[at]! * unit;
    case 'rgb':
      return rgb;
    case 'cmyk':
      return (at) => (1 - rgb(at)) * (1 - samples[at + 3]! * unit);
  }
}

export function toGrey(raster: Colouring): GreyImage {
  const { width, height, samples, channels, colour, full, alpha } = raster;
  if (colour === 'grey' && channels === 1 && full === WHITE && samples instanceof Uint8Array) {
    return { width, height, pixels: samples };
  }
  const alphaChannel = COLOUR_CHANNELS[colour];
  if (channels < alphaChannel + (alpha ? 1 : 0)) throw damaged();
  const lightnessAt = lightnessReader(raster);
  const pixels = new Uint8ClampedArray(width * height);
  for (let index = 0, at = 0; index < pixels.length; index++, at += channels) {
    const grey = WHITE * lightnessAt(at);
    const opacity = alpha ? samples[at + alphaChannel]! / full : 1;
    pixels[index] = alpha === 'premultiplied' ? grey + WHITE * (1 - opacity) : overWhite(grey, opacity);
  }
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}

/** Looks up one index a pixel in a palette of greys. An index past its end is black. */
export function fromPalette({ width, height }: Size, indices: Samples, greys: readonly number[]): GreyImage {
  const palette = new Uint8ClampedArray(2 ** (8 * indices.BYTES_PER_ELEMENT));
  palette.set(greys.slice(0, palette.length));
  const pixels = new Uint8Array(width * height);
  for (let index = 0; index < pixels.length; index++) pixels[index] = palette[indices[index]!]!;
  return { width, height, pixels };
}
