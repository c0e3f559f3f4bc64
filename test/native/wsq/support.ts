import { join } from 'node:path';
import type { GreyImage } from '../../../core/imaging/image.ts';
import type { Addon, WsqTarget } from '../../../native/addon.ts';
import { encodeWsq } from '../../../native/wsq.ts';
import { paint } from '../../support/paint.ts';
import { valueOf } from '../../support/results.ts';

export const addonPath = join(import.meta.dirname, '../../../build/Release/efcd.node');

/** A fresh instance of the addon, since it reads EFCD_SIMD as it loads. */
function addonWith(simd: string): Addon {
  const before = process.env.EFCD_SIMD ?? '';
  process.env.EFCD_SIMD = simd;
  const module = { exports: {} };
  process.dlopen(module, addonPath);
  process.env.EFCD_SIMD = before;
  return module.exports as Addon;
}

export const portable = addonWith('portable');
const best = addonWith('');

/** Each set of kernels that this processor runs. */
export const everyPath = best.simd === 'portable' ? [portable] : [best, portable];

/** Grainy concentric ridges, nine pixels apart, on white beyond `radius`. */
export function whorl(width: number, height: number, radius = Infinity): GreyImage {
  return paint(width, height, (x, y) => {
    const distance = Math.hypot(x - width / 2, y - height / 2);
    const grain = (Math.sin(x * 12.9898 + y * 78.233) * 43758.5453) % 1;
    return distance > radius ? 255 : 128 + 90 * Math.sin((2 * Math.PI * distance) / 9) + 12 * grain;
  });
}

export function compare(ours: ArrayLike<number>, theirs: ArrayLike<number>) {
  if (ours.length !== theirs.length) throw new Error(`Lengths differ: ${ours.length} and ${theirs.length}`);
  let equal = 0;
  let worst = 0;
  let squares = 0;
  for (let i = 0; i < ours.length; i++) {
    const difference = Math.abs(ours[i]! - theirs[i]!);
    if (difference === 0) equal++;
    worst = Math.max(worst, difference);
    squares += difference * difference;
  }
  return { shareEqual: equal / ours.length, worst, rms: Math.sqrt(squares / ours.length) };
}

export const encoded = async (image: GreyImage, target: WsqTarget = { bitrate: 2.25 }) =>
  valueOf(await encodeWsq(image, target));

export const ratioAt = async (image: GreyImage, target: WsqTarget) =>
  image.pixels.length / (await encoded(image, target)).length;
