import type { Point } from '../../fingers/box.ts';
import { NO_RIDGES, radiansOf, stepAt, STEPS, type Flow } from './flow.ts';
import { squaredDistance, wrap } from './geometry.ts';
import type { Landmark } from './landmarks.ts';

/** Pixels from a landmark at which the flow is sampled, and the samples on each ring (Tico and Kuosmanen, 2003). */
const RINGS = [
  { radius: 22, samples: 8 },
  { radius: 42, samples: 12 },
  { radius: 62, samples: 14 },
  { radius: 84, samples: 16 },
];
const SAMPLES: readonly Point[] = RINGS.flatMap(({ radius, samples }) =>
  Array.from({ length: samples }, (_, index) => {
    const angle = (2 * Math.PI * index) / samples;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  }),
);
/** Radians between two orientations at which their agreement falls to 1/e. */
const FLOW_TOLERANCE = 0.25;
/** Disagreeing samples added to every comparison, so that a few in common prove little. */
const DOUBT = 6;
/** Landmarks whose flows agree less than this are not worth comparing further. */
const MIN_FLOW_AGREEMENT = 0.3;

const NEIGHBOURS = 9;
/** How far skin lets a neighbour stray: pixels, pixels more for each pixel of distance, and radians. */
const SLACK = { near: 8, stretch: 0.14, angle: 0.55 };
/** The likeness left to landmarks that share their flow but no neighbour. */
const FLOW_ALONE = 0.08;

/** From 0 to 1, by the number of steps between two orientations. */
export const AGREEMENT = Float32Array.from({ length: STEPS }, (_, steps) =>
  Math.exp(-((radiansOf(Math.min(steps, STEPS - steps)) / FLOW_TOLERANCE) ** 2)),
);

/** What lies around a landmark, seen from it and along its direction, so that rotation changes nothing. */
export interface Surroundings {
  readonly flow: Int8Array;
  /** Ahead, aside, angle and distance of each of the nearest landmarks. */
  readonly neighbours: Float32Array;
}

export function surroundingsOf(centre: Landmark, landmarks: readonly Landmark[], flow: Flow): Surroundings {
  const cos = Math.cos(centre.angle);
  const sin = Math.sin(centre.angle);
  const ownStep = Math.round(centre.angle / radiansOf(1));
  const samples = SAMPLES.map(({ x, y }) => {
    const step = stepAt(flow, centre.x + x * cos - y * sin, centre.y + x * sin + y * cos);
    return step === NO_RIDGES ? NO_RIDGES : (step - ownStep + STEPS) % STEPS;
  });
  const neighbours = landmarks
    .filter((other) => other !== centre)
    .sort((a, b) => squaredDistance(a, centre) - squaredDistance(b, centre))
    .slice(0, NEIGHBOURS)
    .flatMap(({ x, y, angle }) => {
      const [dx, dy] = [x - centre.x, y - centre.y];
      return [dx * cos + dy * sin, dy * cos - dx * sin, wrap(angle - centre.angle), Math.hypot(dx, dy)];
    });
  return { flow: Int8Array.from(samples), neighbours: Float32Array.from(neighbours) };
}

/** From 0 to about 1. */
export function likeness(a: Surroundings, b: Surroundings): number {
  const flow = flowAgreement(a.flow, b.flow);
  return flow < MIN_FLOW_AGREEMENT ? 0 : flow * (FLOW_ALONE + sharedNeighbours(a.neighbours, b.neighbours));
}

function flowAgreement(a: Int8Array, b: Int8Array): number {
  let sum = 0;
  let count = DOUBT;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === NO_RIDGES || b[i] === NO_RIDGES) continue;
    sum += AGREEMENT[Math.abs(a[i]! - b[i]!)]!;
    count++;
  }
  return sum / count;
}

function sharedNeighbours(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i += 4) {
    const slack = SLACK.near + SLACK.stretch * a[i + 3]!;
    let best = 0;
    for (let j = 0; j < b.length && b[j + 3]! < a[i + 3]! + slack; j += 4) {
      const dx = a[i]! - b[j]!;
      const dy = a[i + 1]! - b[j + 1]!;
      if (dx * dx + dy * dy > slack * slack) continue;
      const turn = wrap(a[i + 2]! - b[j + 2]!) / SLACK.angle;
      best = Math.max(best, 1 - (dx * dx + dy * dy) / (slack * slack) - turn * turn);
    }
    sum += best;
  }
  return sum / NEIGHBOURS;
}
