import { fail, ok, problem, type Problem, type Result } from '../../result.ts';
import { PPI, type GreyImage } from '../image.ts';
import { ridgeSpacing } from './ridge-spacing.ts';

/** Pixels per inch, across and down. */
export interface Resolution {
  readonly x: number;
  readonly y: number;
}

/** Files keep whole pixels per centimetre or metre, so 500 ppi may come back as 498. */
const ROUNDING = 0.01;

/** What programs write when they do not know: nothing, one, or a screen's resolution. */
const PLACEHOLDERS = [0, 1, 72, 96];

/**
 * Ridges lie from about 6 px apart (a child) to 13 px (a large hand) at 500 ppi. That is a factor of
 * two, so spacing can tell only between scanner resolutions that are as far apart.
 */
const CLOSEST_RIDGES = 6;
const WIDEST_RIDGES = 13.5;

/** In pixels at 500 ppi: 1 cm. A resolution that would make the whole image smaller is not believed. */
const SHORTEST_FINGERTIP = 200;

const isNear = (ppi: number, target: number): boolean => Math.abs(ppi - target) <= target * ROUNDING;

export function isMeaningful(stated: Resolution | undefined): stated is Resolution {
  const tellsNothing = (ppi: number): boolean =>
    !Number.isFinite(ppi) || PLACEHOLDERS.some((placeholder) => Math.abs(ppi - placeholder) < 2);
  return stated !== undefined && !tellsNothing(stated.x) && !tellsNothing(stated.y);
}

function withoutRounding(ppi: number): number {
  const multiple = Math.round(ppi / PPI) * PPI;
  return isNear(ppi, multiple) ? multiple : ppi;
}

/** 250 (standing for anything too low), 500, 1000 or 2000; undefined without ridges. */
export function resolutionOfRidges(image: GreyImage): number | undefined {
  const spacing = ridgeSpacing(image);
  if (spacing === undefined) return undefined;
  if (spacing < CLOSEST_RIDGES) return PPI / 2;
  const extent = Math.max(image.width, image.height);
  const factor = [4, 2].find(
    (each) => spacing > (each / 2) * WIDEST_RIDGES && extent >= each * SHORTEST_FINGERTIP,
  );
  return (factor ?? 1) * PPI;
}

interface Settled {
  readonly ppi: Resolution;
  readonly notices: Problem[];
}

function infer(image: GreyImage): Result<Settled> {
  const ppi = resolutionOfRidges(image);
  if (ppi === undefined)
    return ok({ ppi: { x: PPI, y: PPI }, notices: [problem('image.resolution-assumed')] });
  if (ppi < PPI) return fail('image.ridges-too-close');
  return ok({ ppi: { x: ppi, y: ppi }, notices: [problem('image.resolution-inferred', { ppi })] });
}

/** The resolution to work from, which is at least 500 ppi: the stated one, or else the ridges'. */
export function settleResolution(image: GreyImage, stated: Resolution | undefined): Result<Settled> {
  if (!isMeaningful(stated)) return infer(image);
  const ppi = { x: withoutRounding(stated.x), y: withoutRounding(stated.y) };
  const lowest = Math.min(ppi.x, ppi.y);
  return lowest < PPI
    ? fail('image.resolution-too-low', { ppi: Math.round(lowest) })
    : ok({ ppi, notices: [] });
}
