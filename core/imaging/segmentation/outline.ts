import { clamp } from '../../clamp.ts';
import { close, emptyGrid, open, valueAt, type Grid } from './grid.ts';
import { HALF_LENGTH, type Seed } from './seeds.ts';
import { findSide } from './side.ts';

/** The cells of one finger in one row, ends included. */
export interface Span {
  readonly y: number;
  readonly left: number;
  readonly right: number;
}

interface Outline {
  /** From the tip to well past the last joint. */
  readonly spans: readonly Span[];
  /** The share of the fingertip's length along which a side had to cut through skin. */
  readonly contact: number;
}

/** In cells from the seed: how far a fingertip may run up and down. */
const REACH_UP = 42;
const REACH_DOWN = 54;
/** In units of the edge's strength. Skin is as hard to cross from here up, so that no side follows a pale streak. */
const SOLID = 2.2;
/** Fainter than this share of the edge's strength is all the same as paper. */
const BARE = 0.5;
/** A side with less contact than this has found open paper. */
const FREE = 0.3;
/** The share of its reach at which a side is expected, when the other side cannot tell. */
const USUAL_REACH = 0.6;
/** In cells. What sticks out of a finger and is narrower than this radius is writing or a blot. */
const SPUR_RADIUS = 4;
/** In cells. A scar may cross a fingertip, but a wider gap ends it. */
const WIDEST_SCAR = 3;

/** The finger around a seed: skin stronger than `edge`, within `reach` cells on each side. */
export function traceOutline(strength: Grid, seed: Seed, reach: number, edge: number): Outline {
  const patch = cutPatch(strength, seed, reach, edge);
  const [lefts, rights] = findSides(patch, reach);
  const finger = open(close(maskBetween(patch, lefts, rights), 1), SPUR_RADIUS);

  const spans: Span[] = [];
  for (let row = 0; row < finger.height; row++) {
    const cells = finger.values.subarray(row * finger.width, (row + 1) * finger.width);
    if (!cells.includes(1)) continue;
    const y = seed.y - REACH_UP + row;
    if (y <= seed.y && y - (spans.at(-1)?.y ?? y) > WIDEST_SCAR + 1) spans.length = 0;
    spans.push({ y, left: seed.x - reach + cells.indexOf(1), right: seed.x - reach + cells.lastIndexOf(1) });
  }
  return { spans, contact: Math.max(contactOf(patch, lefts), contactOf(patch, rights)) };
}

/** The skin around a seed, in units of the edge's strength. */
function cutPatch(strength: Grid, seed: Seed, reach: number, edge: number): Grid {
  const patch = emptyGrid(2 * reach + 1, REACH_UP + REACH_DOWN + 1);
  for (let y = 0; y < patch.height; y++) {
    for (let x = 0; x < patch.width; x++) {
      const value = valueAt(strength, seed.x - reach + x, seed.y - REACH_UP + y);
      patch.values[y * patch.width + x] = clamp(value / edge, BARE, SOLID);
    }
  }
  return patch;
}

/** The seed is near the middle, so a free side shows how far out a touching one should be. */
function findSides(patch: Grid, reach: number): [number[], number[]] {
  const lefts = findSide(patch, -1);
  const rights = findSide(patch, 1);
  const free = [lefts, rights].filter((side) => contactOf(patch, side) < FREE);
  const expected = free[0] ? Math.abs(free[0][REACH_UP]! - reach) : USUAL_REACH * reach;
  return [
    free.includes(lefts) ? lefts : findSide(patch, -1, expected),
    free.includes(rights) ? rights : findSide(patch, 1, expected),
  ];
}

function contactOf({ width, values }: Grid, side: readonly number[]): number {
  let rows = 0;
  for (let y = REACH_UP - HALF_LENGTH; y < REACH_UP + HALF_LENGTH; y++) {
    if (values[y * width + side[y]!]! > 1) rows++;
  }
  return rows / (2 * HALF_LENGTH);
}

function maskBetween({ width, height, values }: Grid, lefts: number[], rights: number[]): Grid {
  const mask = emptyGrid(width, height);
  for (let y = 0; y < height; y++) {
    for (let i = y * width + lefts[y]! + 1; i < y * width + rights[y]!; i++) {
      if (values[i]! > 1) mask.values[i] = 1;
    }
  }
  return mask;
}
