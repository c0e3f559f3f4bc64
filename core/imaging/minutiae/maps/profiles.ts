import type { CoarseImage } from '../coarse-image.ts';
import { turnedGrid } from '../geometry.ts';
import { BLOCK, HALF_TURN, WINDOW } from '../parameters.ts';

/** The rows of a window turned by a quarter turn are its columns, so half the grids give all the profiles. */
const QUARTER_TURN = HALF_TURN / 2;

const GRIDS = Array.from({ length: QUARTER_TURN }, (_, direction) =>
  turnedGrid(direction, WINDOW, WINDOW, (WINDOW - 1) / 2),
).flat();

/** A row's sum fits 13 bits, so the 53 bits of a double add up four windows, a block apart, at once. */
const LANES = 4;
const LANE_BITS = 13;
const LANE = 2 ** LANE_BITS;

const SUMS = HALF_TURN * WINDOW;

/**
 * Turns a window to each direction and sums its rows. When the rows lie along the ridges, the profile is a strong wave.
 * This is most of the work of extraction. Asking for windows from left to right is the fastest order.
 */
export class Profiler {
  private readonly offsets: Int32Array;
  private readonly packedPixels: Float64Array;
  private readonly packedSums = new Float64Array(SUMS);
  private readonly lanes = Array.from({ length: LANES }, () => new Int32Array(SUMS));
  private firstWindow = -LANES * BLOCK;

  constructor(image: CoarseImage) {
    this.offsets = image.offsetsOf(GRIDS);
    this.packedPixels = pack(image.levels);
  }

  /** `WINDOW` sums for each direction in turn. They last until the next call. */
  profilesOf(window: number): Int32Array {
    const lane = (window - this.firstWindow) / BLOCK;
    if (Number.isInteger(lane) && lane >= 0 && lane < LANES) return this.lanes[lane]!;
    this.firstWindow = window;
    sumRowsAndColumns(this.packedPixels, window, this.offsets, this.packedSums);
    unpack(this.packedSums, this.lanes);
    return this.lanes[0]!;
  }
}

function pack(levels: Uint8Array): Float64Array {
  const packed = new Float64Array(levels.length);
  const whole = levels.length - (LANES - 1) * BLOCK;
  for (let i = 0; i < whole; i++) {
    const low = levels[i]! | (levels[i + BLOCK]! << LANE_BITS);
    const high = levels[i + 2 * BLOCK]! | (levels[i + 3 * BLOCK]! << LANE_BITS);
    packed[i] = low + high * LANE * LANE;
  }
  packed.set(levels.subarray(whole), whole);
  return packed;
}

function unpack(packed: Float64Array, lanes: readonly Int32Array[]): void {
  const [first, second, third, fourth] = lanes;
  for (let i = 0; i < SUMS; i++) {
    const high = (packed[i]! / (LANE * LANE)) | 0;
    const low = (packed[i]! - high * LANE * LANE) | 0;
    first![i] = low & (LANE - 1);
    second![i] = low >> LANE_BITS;
    third![i] = high & (LANE - 1);
    fourth![i] = high >> LANE_BITS;
  }
}

/** Takes four rows at a time, so that the additions do not wait on each other. */
function sumRowsAndColumns(
  pixels: Float64Array,
  window: number,
  offsets: Int32Array,
  sums: Float64Array,
): void {
  sums.fill(0);
  for (let direction = 0; direction < QUARTER_TURN; direction++) {
    const columnSums = (direction + QUARTER_TURN) * WINDOW;
    for (let row = direction * WINDOW; row < (direction + 1) * WINDOW; row += 4) {
      let sumA = 0;
      let sumB = 0;
      let sumC = 0;
      let sumD = 0;
      for (let column = 0, at = row * WINDOW; column < WINDOW; column++, at++) {
        const a = pixels[window + offsets[at]!]!;
        const b = pixels[window + offsets[at + WINDOW]!]!;
        const c = pixels[window + offsets[at + 2 * WINDOW]!]!;
        const d = pixels[window + offsets[at + 3 * WINDOW]!]!;
        sumA += a;
        sumB += b;
        sumC += c;
        sumD += d;
        sums[columnSums + column]! += a + b + (c + d);
      }
      sums[row] = sumA;
      sums[row + 1] = sumB;
      sums[row + 2] = sumC;
      sums[row + 3] = sumD;
    }
  }
}
