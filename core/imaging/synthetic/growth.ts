import { clamp } from '../../clamp.ts';
import type { Random } from '../../random.ts';
import type { Field } from './field.ts';

/** What ridges must follow, cell by cell. */
interface GrowthPlan {
  /** Radians clockwise from the x axis. NaN where there is no skin. */
  readonly orientation: Field;
  /** Cells from one ridge to the next. */
  readonly period: Field;
}

/** A filter reaches this many cells, a little over one ridge. Nothing grows nearer than this to the edge. */
export const FILTER_RADIUS = 5;

/** Filters are made for this many directions, and for periods in steps of this many cells. */
const DIRECTIONS = 48;
const PERIOD_STEP = 0.2;

/** Cells of skin to each spot from which ridges start. More spots give more minutiae. */
const CELLS_PER_SEED = 500;

/** Cells by which ridges advance in a round, and the rounds for which a cell then keeps changing. */
const ADVANCE = 2;
const SETTLING_ROUNDS = 3;

/** Amplifies the faint response ahead of a growing ridge to full height within those rounds. */
const GAIN = 3;

/**
 * Grows ridges outwards from scattered spots by repeated Gabor filtering, after Cappelli's SFinGe. Minutiae
 * form by themselves, where ridges fan out and where two patches meet out of step. Crests are near 1, furrows near -1.
 */
export function growRidges(plan: GrowthPlan, random: Random): Field {
  const { width, height } = plan.orientation;
  const skin = skinCells(plan.orientation);
  const taps = tapsWithin(width);
  const filters = filtersFor(plan, skin, taps);
  const offsets = Int32Array.from(taps, ({ offset }) => offset);
  const values = new Float32Array(width * height);

  const seeds = Array.from(
    { length: Math.ceil(skin.length / CELLS_PER_SEED) },
    () => skin[Math.floor(random.next() * skin.length)]!,
  );
  for (const seed of seeds) values[seed] = 1;

  const fronts = frontsFrom(seeds, skin, width);
  for (let round = 0; round < fronts.length + SETTLING_ROUNDS; round++) {
    for (const front of fronts.slice(Math.max(0, round + 1 - SETTLING_ROUNDS), round + 1)) {
      for (const cell of front)
        values[cell] = clamp(GAIN * respond(values, cell, offsets, filters[cell]!), -1, 1);
    }
  }
  for (const cell of skin) values[cell] = clamp(GAIN * respond(values, cell, offsets, filters[cell]!), -1, 1);

  // A last pass without clipping rounds the ridges.
  const rounded = new Float32Array(values.length);
  for (const cell of skin)
    rounded[cell] = respond(values, cell, offsets, filters[cell]!) / SQUARE_WAVE_RESPONSE;
  return { width, height, values: rounded };
}

/** The fundamental of a square wave of height 1. */
const SQUARE_WAVE_RESPONSE = 4 / Math.PI;

function skinCells({ width, height, values }: Field): number[] {
  const cells: number[] = [];
  for (let y = FILTER_RADIUS; y < height - FILTER_RADIUS; y++) {
    for (let x = FILTER_RADIUS; x < width - FILTER_RADIUS; x++) {
      if (!Number.isNaN(values[y * width + x])) cells.push(y * width + x);
    }
  }
  return cells;
}

/** The cells that the ridges reach in each round. */
function frontsFrom(seeds: readonly number[], skin: readonly number[], width: number): number[][] {
  const columns = Int32Array.from(seeds, (seed) => seed % width);
  const rows = Int32Array.from(seeds, (seed) => seed / width);
  const fronts: number[][] = [];
  for (const cell of skin) {
    const x = cell % width;
    const y = (cell / width) | 0;
    let nearest = Infinity;
    for (let i = 0; i < seeds.length; i++) {
      const across = x - columns[i]!;
      const down = y - rows[i]!;
      if (across * across + down * down < nearest) nearest = across * across + down * down;
    }
    const round = Math.floor(Math.sqrt(nearest) / ADVANCE);
    while (fronts.length <= round) fronts.push([]);
    fronts[round]!.push(cell);
  }
  return fronts;
}

interface Tap {
  readonly x: number;
  readonly y: number;
  readonly offset: number;
}

/** Half of a disc, from its centre on. A filter is symmetrical, so each tap stands for its opposite too. */
function tapsWithin(width: number): Tap[] {
  const taps: Tap[] = [];
  for (let y = 0; y <= FILTER_RADIUS; y++) {
    for (let x = y === 0 ? 0 : -FILTER_RADIUS; x <= FILTER_RADIUS; x++) {
      if (Math.hypot(x, y) <= FILTER_RADIUS) taps.push({ x, y, offset: y * width + x });
    }
  }
  return taps;
}

function respond(values: Float32Array, cell: number, offsets: Int32Array, weights: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < offsets.length; i++) {
    const offset = offsets[i]!;
    sum += weights[i]! * (values[cell + offset]! + values[cell - offset]!);
  }
  return sum;
}

/** The filter of each cell of skin. Cells that are alike share one. */
function filtersFor(plan: GrowthPlan, skin: readonly number[], taps: readonly Tap[]): Float32Array[] {
  const bank = new Map<number, Float32Array>();
  const filters = Array<Float32Array>(plan.period.values.length);
  for (const cell of skin) {
    const halfTurns = plan.orientation.values[cell]! / Math.PI;
    const direction = Math.round((halfTurns - Math.floor(halfTurns)) * DIRECTIONS) % DIRECTIONS;
    const steps = Math.round(plan.period.values[cell]! / PERIOD_STEP);
    const key = steps * DIRECTIONS + direction;
    if (!bank.has(key)) bank.set(key, gabor(taps, (direction * Math.PI) / DIRECTIONS, steps * PERIOD_STEP));
    filters[cell] = bank.get(key)!;
  }
  return filters;
}

/** Passes ridges of one direction and period unchanged, and gives nothing for level skin. */
function gabor(taps: readonly Tap[], angle: number, period: number): Float32Array {
  const spread = 0.56 * period;
  const terms = taps.map(({ x, y, offset }) => ({
    // The centre is its own opposite, so it is counted twice.
    bell: Math.exp(-(x * x + y * y) / (2 * spread * spread)) * (offset === 0 ? 0.5 : 1),
    wave: Math.cos((2 * Math.PI * (y * Math.cos(angle) - x * Math.sin(angle))) / period),
  }));
  const total = (factor: (wave: number) => number): number =>
    terms.reduce((sum, { bell, wave }) => sum + 2 * bell * factor(wave), 0);
  const mean = total((wave) => wave) / total(() => 1);
  const gain = total((wave) => (wave - mean) * wave);
  return new Float32Array(terms.map(({ bell, wave }) => (bell * (wave - mean)) / gain));
}
