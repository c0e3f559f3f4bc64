import type { Grid } from './grid.ts';

/** In cells from the middle. A finger's side is never nearer. */
const NEAREST = 7;
/** Costs, in the units of the patch. The first keeps a side close, and the second keeps it straight. */
const DISTANCE_COST = 0.008;
const SIDESTEP_COST = 0.12;
/** For each row at twice the distance expected. */
const LOPSIDED_COST = 5;

/**
 * The column, in each row, of the path down one half of a patch that crosses the least skin.
 * Where fingers touch, it runs from the notch above their contact to the notch below.
 */
export function findSide({ width, height, values }: Grid, direction: -1 | 1, expected?: number): number[] {
  const middle = (width - 1) / 2;
  const choices = middle - NEAREST + 1;
  const columnOf = (choice: number): number => middle + direction * (NEAREST + choice);
  const tolls = Float32Array.from({ length: choices }, (_, choice) => {
    const lopsidedness = expected === undefined ? 0 : (NEAREST + choice) / expected - 1;
    return DISTANCE_COST * choice + LOPSIDED_COST * lopsidedness ** 2;
  });

  const cameFrom = new Uint8Array(choices * height);
  let costs = new Float32Array(choices);
  let next = new Float32Array(choices);
  for (let y = 0; y < height; y++) {
    for (let choice = 0; choice < choices; choice++) {
      const nearer = Math.max(0, choice - 1);
      const farther = Math.min(choices - 1, choice + 1);
      const beside = costs[nearer]! <= costs[farther]! ? nearer : farther;
      const sidestep = costs[beside]! + SIDESTEP_COST;
      cameFrom[y * choices + choice] = sidestep < costs[choice]! ? beside : choice;
      next[choice] =
        Math.min(sidestep, costs[choice]!) + values[y * width + columnOf(choice)]! + tolls[choice]!;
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
