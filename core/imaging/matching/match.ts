import type { GreyImage } from '../image.ts';
import type { Extraction } from '../minutiae/extraction.ts';
import { measureFlow, NO_RIDGES, radiansOf, stepAt, STEPS, CELL, type Flow } from './flow.ts';
import { chooseLandmarks, type Landmark } from './landmarks.ts';
import { growPairings, type Feature, type LikelyPair } from './pairing.ts';
import type { Plane } from './plane.ts';
import { AGREEMENT, surroundingsOf } from './surroundings.ts';
import { Warp } from './warp.ts';

/** What is kept of a finger to compare it. Plain data, and as personal as the print itself. */
export interface Template {
  readonly features: readonly Feature[];
  readonly flow: Flow;
}

/** The work on pixels that the addon does, on the calling thread. */
export interface RidgeKernels {
  /** Grey pixels of clean ridges, from a finger's relief and the steps of its flow. */
  readonly enhanceRidges: (relief: Plane, steps: Int8Array) => Uint8Array;
  readonly extractMinutiae: (finger: GreyImage) => Extraction;
}

/** docs/matching.md gives the error rates at this score. */
const THRESHOLD = 24;

/** The strongest pairings are checked against the whole of both prints. */
const FINALISTS = 3;
/** Pixels between the points at which two flows are compared. */
const FLOW_SPACING = 16;
/** Unpaired landmarks added to every overlap, so that a sliver in common proves little. */
const DOUBT = 10;

export function buildTemplate(finger: GreyImage, kernels: RidgeKernels): Template {
  const { relief, flow } = measureFlow(finger);
  const enhanced = { ...finger, pixels: kernels.enhanceRidges(relief, flow.steps) };
  const landmarks = chooseLandmarks(kernels.extractMinutiae(enhanced).minutiae, flow);
  const features = landmarks.map(({ x, y, angle }, index) => ({
    x,
    y,
    angle,
    surroundings: surroundingsOf(landmarks[index]!, landmarks, flow),
  }));
  return { features, flow };
}

/** From 0 to about 100, in hundredths; higher is more alike. The order of the two makes no difference. */
export function similarity(a: Template, b: Template): number {
  if (comesAfter(a, b)) [a, b] = [b, a];
  const finalists = growPairings(a.features, b.features)
    .sort((first, second) => evidenceOf(second) - evidenceOf(first))
    .slice(0, FINALISTS);
  const best = Math.max(0, ...finalists.map((pairs) => scoreOf(pairs, a, b)));
  return Math.round(100 * best) / 100;
}

/** The addon's `similarity`, which code that runs anywhere has to be given. */
export type Similarity = (a: Template, b: Template) => number;

export const minutiaeIn = (template: Template): number => template.features.length;

export const isMatch = (score: number): boolean => score >= THRESHOLD;

/** Pairing runs from one print to the other, so the two are always put in the same order. */
function comesAfter({ features: a }: Template, { features: b }: Template): boolean {
  if (a.length !== b.length) return a.length > b.length;
  const differences = a.map(({ x, y, angle }, i) => x - b[i]!.x || y - b[i]!.y || angle - b[i]!.angle);
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}

const evidenceOf = (pairs: readonly LikelyPair[]): number =>
  pairs.reduce((sum, pair) => sum + pair.likeness, 0);

/** Evidence counts for less where the prints overlap and yet have unpaired landmarks, or ridges that run differently. */
function scoreOf(pairs: readonly LikelyPair[], a: Template, b: Template): number {
  const forth = new Warp(pairs);
  const back = new Warp(pairs.map(({ from, to }) => ({ from: to, to: from })));
  const expected = Math.sqrt(
    (countOverlap(a.features, forth, b.flow) + DOUBT) * (countOverlap(b.features, back, a.flow) + DOUBT),
  );
  return 100 * Math.sqrt(evidenceOf(pairs) / expected) * flowAgreement(a.flow, forth, b.flow);
}

function countOverlap(landmarks: readonly Landmark[], warp: Warp, other: Flow): number {
  return landmarks.filter((landmark) => {
    const { x, y } = warp.carry(landmark.x, landmark.y);
    return stepAt(other, x, y) !== NO_RIDGES;
  }).length;
}

function flowAgreement(own: Flow, warp: Warp, other: Flow): number {
  const turn = Math.round(warp.rotation / radiansOf(1));
  let sum = 0;
  let count = 0;
  for (let y = 0; y < own.rows * CELL; y += FLOW_SPACING) {
    for (let x = 0; x < own.columns * CELL; x += FLOW_SPACING) {
      const step = stepAt(own, x, y);
      if (step === NO_RIDGES) continue;
      warp.carry(x, y);
      const otherStep = stepAt(other, warp.x, warp.y);
      if (otherStep === NO_RIDGES) continue;
      sum += AGREEMENT[Math.abs(step + turn - otherStep) % STEPS]!;
      count++;
    }
  }
  return count === 0 ? 0 : sum / count;
}
