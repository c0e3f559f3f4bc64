import { paint } from '../../../support/paint.ts';

/** In pixels: typical of an adult at 500 ppi. */
const RIDGE_PERIOD = 9;

/** Where one more ridge begins. `sense` is 1 or -1, and decides on which side of the point the extra ridge lies. */
interface Planted {
  x: number;
  y: number;
  sense: number;
}

interface Pattern {
  width?: number;
  height?: number;
  /** Degrees anticlockwise from horizontal ridges. */
  tilt?: number;
  /** Grey levels from the mean to a ridge. A negative one swaps ridges and valleys. */
  amplitude?: number;
  planted?: Planted[];
}

/** Parallel ridges as a wave. A spiral in its phase makes exactly one minutia. */
export function ridges({ width = 200, height = 200, tilt = 0, amplitude = 100, planted = [] }: Pattern = {}) {
  const angle = (tilt * Math.PI) / 180;
  return paint(width, height, (x, y) => {
    const across = (x - width / 2) * Math.sin(angle) + (y - height / 2) * Math.cos(angle);
    const spirals = planted.reduce((sum, at) => sum + at.sense * (Math.atan2(y - at.y, x - at.x) + angle), 0);
    return Math.round(127 - amplitude * Math.cos((2 * Math.PI * across) / RIDGE_PERIOD + spirals));
  });
}

/** The same speckle on every run. */
export function speckle(
  width: number,
  height: number,
  greyAt: (x: number, y: number) => number,
  spread: number,
) {
  let state = 1;
  return paint(width, height, (x, y) => {
    state = (state * 48271) % 2147483647;
    return Math.min(255, Math.max(0, greyAt(x, y) + (state / 2147483647 - 0.5) * spread));
  });
}

/** A finger-sized print with 48 minutiae. */
export function print(amplitude = 100) {
  const planted = Array.from({ length: 48 }, (_, i) => ({
    x: 55 + (i % 6) * 50,
    y: 55 + Math.floor(i / 6) * 52,
    sense: (i + Math.floor(i / 6)) % 2 ? 1 : -1,
  }));
  return ridges({ width: 360, height: 480, tilt: 30, amplitude, planted });
}
