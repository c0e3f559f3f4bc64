import type { CoarseImage } from '../coarse-image.ts';
import { FLOW, HALF_TURN } from '../parameters.ts';
import { type BlockMap, NONE } from './block-map.ts';
import { Profiler } from './profiles.ts';
import { emptySpectrum, measureSpectrum, type Spectrum } from './spectrum.ts';
import { windowOf } from './window.ts';

/** The direction in which one wave is strongest. */
interface Peak {
  readonly powers: Float64Array;
  readonly direction: number;
  readonly power: number;
  /** Its power over the mean of all directions. */
  readonly prominence: number;
}

/** The direction of the ridges in each block that plainly has one, judged without regard to its neighbours. */
export function measureDirections(image: CoarseImage, lowContrast: BlockMap): BlockMap {
  if (!lowContrast.values.includes(0)) return lowContrast.map(() => NONE);
  const profiler = new Profiler(image);
  const spectrum = emptySpectrum();
  return lowContrast.map((blank, column, row) => {
    if (blank) return NONE;
    measureSpectrum(profiler.profilesOf(windowOf(image, column, row)), spectrum);
    return dominantDirection(spectrum);
  });
}

/** Flags the blocks that have contrast but no plain direction, and the narrow gaps between them. */
export function mapLowFlow(measured: BlockMap, lowContrast: BlockMap): BlockMap {
  const unclear = measured.map((direction, column, row) =>
    direction === NONE && !lowContrast.at(column, row) ? 1 : 0,
  );
  return spread(spread(spread(spread(unclear, 1), 1), 0), 0);
}

function spread(flags: BlockMap, value: number): BlockMap {
  return flags.map((own, column, row) =>
    flags.at(column - 1, row) === value ||
    flags.at(column + 1, row) === value ||
    flags.at(column, row - 1) === value ||
    flags.at(column, row + 1) === value
      ? value
      : own,
  );
}

function dominantDirection(spectrum: Spectrum): number {
  const shading = spectrum[0];
  let strongest: Peak | undefined;
  let clearest: Peak | undefined;
  for (let wave = 1; wave < spectrum.length; wave++) {
    const peak = peakOf(spectrum[wave]!);
    if (outranks(peak, strongest)) strongest = peak;
    if (isRidges(peak, shading) && peak.prominence > FLOW.minProminence && outranks(peak, clearest))
      clearest = peak;
  }
  if (clearest) return clearest.direction;
  return strongest && isRidges(strongest, shading) && isFork(strongest) ? strongest.direction : NONE;
}

function peakOf(powers: Float64Array): Peak {
  let direction = 0;
  let total = 0;
  for (let i = 0; i < HALF_TURN; i++) {
    total += powers[i]!;
    if (powers[i]! > powers[direction]!) direction = i;
  }
  const power = powers[direction]!;
  return { powers, direction, power, prominence: total > 0 ? (power * HALF_TURN) / total : 0 };
}

const outranks = (peak: Peak, rival: Peak | undefined): boolean =>
  rival === undefined || peak.power * peak.prominence > rival.power * rival.prominence;

const isRidges = ({ power, direction }: Peak, shading: Float64Array): boolean =>
  power > FLOW.minPower && shading[direction]! <= FLOW.maxShadingPower;

function isFork({ powers, direction, power, prominence }: Peak): boolean {
  const hasShoulder = (steps: number): boolean =>
    powers[(direction + steps + HALF_TURN) % HALF_TURN]! > power * FLOW.forkShare;
  return prominence >= FLOW.minForkProminence && hasShoulder(FLOW.forkSteps) !== hasShoulder(-FLOW.forkSteps);
}
