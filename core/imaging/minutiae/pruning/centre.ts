import { outlineAround } from '../contour.ts';
import { nearest, unitVector } from '../geometry.ts';
import { TIP_REACH } from '../parameters.ts';
import type { RidgeImage } from '../ridge-image.ts';
import { type Tip, tipAt } from '../tip.ts';

interface Turn {
  readonly index: number;
  readonly isLow: boolean;
}

/**
 * Moves a tip to where its outline juts out farthest. The outline must have one such point, or two with a notch between;
 * otherwise this is only a bump on the side of a ridge, and nothing is returned.
 */
export function centreTip(tip: Tip, ridges: RidgeImage): Tip | undefined {
  const outline = outlineAround(ridges, tip, TIP_REACH);
  if (!outline || outline.edges.length <= 2 * TIP_REACH) return undefined;
  const back = unitVector(tip.direction);
  const depths = outline.edges.map(({ x, y }) => nearest(x * back.x + y * back.y));
  const turns = turnsOf(depths);
  if ((turns.length !== 1 && turns.length !== 3) || !turns[0]!.isLow) return undefined;
  const first = turns[0]!.index;
  const last = turns.at(-1)!.index;
  return tipAt(outline.edges[depths[first]! < depths[last]! ? first : last]!, tip.colour, tip.direction);
}

/** Where a series changes between falling and rising. A level start of three or more values counts as a turn. */
function turnsOf(series: readonly number[]): Turn[] {
  const turns: Turn[] = [];
  let slope = 0;
  let lastMove = 0;
  for (let i = 0; i < series.length - 1; i++) {
    const move = Math.sign(series[i + 1]! - series[i]!);
    if (move === 0) continue;
    if (move !== slope && (slope !== 0 || i > 1)) turns.push({ index: (lastMove + i) >> 1, isLow: move > 0 });
    slope = move;
    lastMove = i;
  }
  return turns;
}
