import { clamp, close, emptyGrid, open, valueAt, type Grid } from './grid.ts';
import type { Seed } from './seeds.ts';

/** The cells of one finger in one row, ends included. */
export interface Span {
  readonly y: number;
  readonly left: number;
  readonly right: number;
}

/** In cells from the seed: how far a fingertip may run up and down. */
const REACH_UP = 42;
const REACH_DOWN = 54;
/** In cells from the seed. A finger's side is never nearer. */
const LEAST_HALF_WIDTH = 7;
/** Shares of the seed's strength. Below the first is a ghost or a smear. */
const EDGE = 0.3;
const SOLID = 0.9;
/** In cells. What sticks out of a finger and is narrower than this radius is writing or a blot. */
const SPUR_RADIUS = 4;
/** In cells. A scar may cross a fingertip, but a wider gap ends it. */
const WIDEST_SCAR = 3;
/** What a side pays, in cells of solid skin crossed, for each cell out from the seed and each sidestep. */
const DISTANCE_COST = 0.003;
const SIDESTEP_COST = 0.05;

/** The finger around a seed, from its tip to well past its last joint. It lies within `reach` cells each side. */
export function traceOutline(strength: Grid, seed: Seed, reach: number): Span[] {
  const patch = cutPatch(strength, seed, reach);
  const lefts = findSide(patch, reach, -1);
  const rights = findSide(patch, reach, 1);
  const finger = open(close(maskBetween(patch, lefts, rights), 1), SPUR_RADIUS);

  const spans: Span[] = [];
  for (let row = 0; row < finger.height; row++) {
    const cells = finger.values.subarray(row * finger.width, (row + 1) * finger.width);
    if (!cells.includes(1)) continue;
    const y = seed.y - REACH_UP + row;
    if (y <= seed.y && y - (spans.at(-1)?.y ?? y) > WIDEST_SCAR + 1) spans.length = 0;
    spans.push({ y, left: seed.x - reach + cells.indexOf(1), right: seed.x - reach + cells.lastIndexOf(1) });
  }
  return spans;
}

/** The skin around a seed, as a share of the seed's strength. */
function cutPatch(strength: Grid, seed: Seed, reach: number): Grid {
  const patch = emptyGrid(2 * reach + 1, REACH_UP + REACH_DOWN + 1);
  for (let y = 0; y < patch.height; y++) {
    for (let x = 0; x < patch.width; x++) {
      const value = valueAt(strength, seed.x - reach + x, seed.y - REACH_UP + y);
      patch.values[y * patch.width + x] = value / seed.strength;
    }
  }
  return patch;
}

/**
 * The column, in each row, of the path down one side that crosses the least skin.
 * Where fingers touch, it runs from the notch above their contact to the notch below.
 */
function findSide({ width, height, values }: Grid, reach: number, direction: -1 | 1): number[] {
  const choices = reach - LEAST_HALF_WIDTH + 1;
  const columnOf = (choice: number): number => reach + direction * (LEAST_HALF_WIDTH + choice);
  const cameFrom = new Uint8Array(choices * height);
  let costs = new Float32Array(choices);
  let next = new Float32Array(choices);
  for (let y = 0; y < height; y++) {
    for (let choice = 0; choice < choices; choice++) {
      let from = choice;
      let cost = costs[choice]!;
      for (let other = Math.max(0, choice - 1); other <= Math.min(choices - 1, choice + 1); other++) {
        if (costs[other]! + SIDESTEP_COST >= cost) continue;
        from = other;
        cost = costs[other]! + SIDESTEP_COST;
      }
      const skin = clamp(values[y * width + columnOf(choice)]!, EDGE / 2, SOLID);
      next[choice] = cost + skin + choice * DISTANCE_COST;
      cameFrom[y * choices + choice] = from;
    }
    [costs, next] = [next, costs];
  }
  const columns: number[] = [];
  for (let y = height - 1, choice = costs.indexOf(Math.min(...costs)); y >= 0; y--) {
    columns.push(columnOf(choice));
    choice = cameFrom[y * choices + choice]!;
  }
  return columns.reverse();
}

function maskBetween({ width, height, values }: Grid, lefts: number[], rights: number[]): Grid {
  const mask = emptyGrid(width, height);
  for (let y = 0; y < height; y++) {
    for (let i = y * width + lefts[y]! + 1; i < y * width + rights[y]!; i++) {
      if (values[i]! > EDGE) mask.values[i] = 1;
    }
  }
  return mask;
}
