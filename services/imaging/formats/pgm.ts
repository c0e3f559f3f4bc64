import { checkSize, cutOff, damaged, take, type StoredImage } from './decoder.ts';
import { allocateSamples, bytesInRow, toGrey, unpackRow, type ColourModel, type Samples } from './samples.ts';

/** P1 to P3 are text, and P4 to P6 the same three in binary: PBM, PGM and PPM. */
const COLOUR_MODELS: readonly ColourModel[] = ['white-is-zero', 'grey', 'rgb'];

const ZERO = '0'.charCodeAt(0);
const NINE = '9'.charCodeAt(0);
const HASH = '#'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);
const CR = '\r'.charCodeAt(0);
const LF = '\n'.charCodeAt(0);

/** Reads decimal numbers between white space and comments. */
class Scanner {
  /** Starts after the two letters of the signature. */
  at = 2;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  skipComment(): void {
    const bytes = this.#bytes;
    if (bytes[this.at] !== HASH) return;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
  }

  next(maxDigits = Infinity): number {
    const bytes = this.#bytes;
    for (this.skipComment(); bytes[this.at]! <= SPACE; this.skipComment()) this.at++;
    if (this.at >= bytes.length) throw cutOff();
    const start = this.at;
    let value = 0;
    while (this.at - start < maxDigits && bytes[this.at]! >= ZERO && bytes[this.at]! <= NINE) {
      value = 10 * value + bytes[this.at++]! - ZERO;
    }
    if (this.at === start) throw damaged();
    return value;
  }
}

function readText(scanner: Scanner, samples: Samples, full: number): Samples {
  // Bits need no space between them.
  const maxDigits = full === 1 ? 1 : Infinity;
  for (let index = 0; index < samples.length; index++)
    samples[index] = Math.min(full, scanner.next(maxDigits));
  return samples;
}

/** Samples of eight bits are the file's own bytes, not a copy. */
function readBinary(
  bytes: Buffer,
  headerEnd: number,
  rows: number,
  rowLength: number,
  depth: number,
): Samples {
  const rowBytes = bytesInRow(rowLength, depth);
  const length = rows * rowBytes;
  // One character ends the header, but Windows programs write two.
  const endsInCrLf =
    bytes[headerEnd] === CR && bytes[headerEnd + 1] === LF && bytes.length >= headerEnd + 2 + length;
  const data = take(bytes, headerEnd + (endsInCrLf ? 2 : 1), length);
  if (depth === 8) return new Uint8Array(data.buffer, data.byteOffset, length);
  const samples = allocateSamples(rows * rowLength, depth);
  for (let from = 0, to = 0; from < length; from += rowBytes, to += rowLength) {
    unpackRow(data.subarray(from), depth, samples.subarray(to, to + rowLength));
  }
  return samples;
}

export function decode(bytes: Buffer): StoredImage {
  const kind = bytes[1]! - ZERO;
  const colour = COLOUR_MODELS[(kind - 1) % 3]!;
  const scanner = new Scanner(bytes);
  const size = { width: scanner.next(), height: scanner.next() };
  checkSize(size);
  const isBitmap = colour === 'white-is-zero';
  const full = isBitmap ? 1 : scanner.next();
  if (full < 1 || full > 0xffff) throw damaged();
  scanner.skipComment();

  const channels = colour === 'rgb' ? 3 : 1;
  const depth = isBitmap ? 1 : full > 0xff ? 16 : 8;
  const rowLength = size.width * channels;
  const samples =
    kind <= 3
      ? readText(scanner, allocateSamples(size.height * rowLength, depth), full)
      : readBinary(bytes, scanner.at, size.height, rowLength, depth);
  return { image: toGrey({ ...size, samples, channels, colour, full }) };
}
