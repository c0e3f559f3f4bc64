import { quantile, valueAt, type Grid } from './grid.ts';
import type { Seed } from './seeds.ts';

/** The share of a fingertip's strength at which it ends on bare paper. */
const EDGE = 0.37;
/** On grain or a ghost, it ends this share of the way from their strength to its own. */
const EDGE_ABOVE_GROUND = 0.33;
/** At least this share of the cells near a fingertip lies between fingers. */
const GROUND_SHARE = 0.2;
/** In cells, between samples of the ground. */
const STEP = 4;

/** The strength at which the fingertip around a seed ends, judged within `reach` cells of it. */
export function edgeStrength(strength: Grid, seed: Seed, reach: number): number {
  const samples: number[] = [];
  for (let y = seed.y - reach; y <= seed.y + reach; y += STEP) {
    for (let x = seed.x - reach; x <= seed.x + reach; x += STEP) samples.push(valueAt(strength, x, y));
  }
  const ground = quantile(samples, GROUND_SHARE);
  return Math.max(EDGE * seed.strength, ground + EDGE_ABOVE_GROUND * (seed.strength - ground));
}
