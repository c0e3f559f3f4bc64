import { HALF_TURN, WINDOW } from '../parameters.ts';

/** For waves of one, two, three and four cycles to the window: the power in each direction. */
export type Spectrum = readonly [Float64Array, Float64Array, Float64Array, Float64Array];

export function emptySpectrum(): Spectrum {
  const powers = (): Float64Array => new Float64Array(HALF_TURN);
  return [powers(), powers(), powers(), powers()];
}

const QUARTER = WINDOW / 4;

/** For each row in a quarter of the window, counted from its centre: the cosine and sine of each wave. */
const BASIS = Float64Array.from(
  Array.from({ length: QUARTER }, (_, row) =>
    [1, 2, 3, 4].flatMap((cycles) => {
      const phase = (2 * Math.PI * cycles * (row + 0.5)) / WINDOW;
      return [Math.cos(phase), Math.sin(phase)];
    }),
  ).flat(),
);

/**
 * Four terms of each profile's Fourier transform. Up to its sign, every wave is the same in each quarter of the window,
 * so four rows share one multiplication.
 */
export function measureSpectrum(profiles: Int32Array, spectrum: Spectrum): void {
  for (let direction = 0; direction < HALF_TURN; direction++) {
    const start = direction * WINDOW;
    let cos1 = 0, sin1 = 0, cos2 = 0, sin2 = 0, cos3 = 0, sin3 = 0, cos4 = 0, sin4 = 0; // prettier-ignore
    for (let row = 0; row < QUARTER; row++) {
      const top = profiles[start + row]!;
      const upper = profiles[start + 2 * QUARTER - 1 - row]!;
      const lower = profiles[start + 2 * QUARTER + row]!;
      const bottom = profiles[start + WINDOW - 1 - row]!;
      const oddCos = lower + upper - bottom - top;
      const oddSin = lower - upper + bottom - top;
      const evenCos = lower + upper + bottom + top;
      const evenSin = lower - upper - bottom + top;
      const at = row * 8;
      cos1 += oddCos * BASIS[at]!;
      sin1 += oddSin * BASIS[at + 1]!;
      cos2 += evenCos * BASIS[at + 2]!;
      sin2 += evenSin * BASIS[at + 3]!;
      cos3 += oddCos * BASIS[at + 4]!;
      sin3 += oddSin * BASIS[at + 5]!;
      cos4 += evenCos * BASIS[at + 6]!;
      sin4 += evenSin * BASIS[at + 7]!;
    }
    spectrum[0][direction] = cos1 * cos1 + sin1 * sin1;
    spectrum[1][direction] = cos2 * cos2 + sin2 * sin2;
    spectrum[2][direction] = cos3 * cos3 + sin3 * sin3;
    spectrum[3][direction] = cos4 * cos4 + sin4 * sin4;
  }
}
