import type { Box, Point } from '../../fingers/box.ts';
import type { FlatPosition } from '../../fingers/positions.ts';
import { PPI, type GreyImage } from '../image.ts';
import { LARGEST_FLAT } from '../limits.ts';
import { allowedSize, type Region } from './region.ts';
import { CELL, ridgeCells } from './ridge-cells.ts';

/** The plain impressions along the bottom of a card, from left to right. */
const ORDER: readonly FlatPosition[] = [14, 15, 13];

/** Where the thumbs' space begins and ends, as shares of the row's width. */
const THUMBS = [0.4, 0.6];

/** In pixels. Cards give the row from 2 to 3 inches, and the prints need not reach its bottom. */
const ROW_HEIGHT = 2.4 * PPI;

/** In pixels: how far from its usual place a boundary is looked for. */
const LEEWAY = 0.6 * PPI;

/** In pixels. Ink that spans less lacks a hand, and so does not tell where the row's ends are. */
const NARROWEST_FULL_ROW = 6 * PPI;

/** In pixels: takes in the faint rim of a print, and leaves paper around it. */
const MARGIN = 2.5 * CELL;

function bounds(cells: readonly Point[]): Box | undefined {
  if (cells.length === 0) return undefined;
  const ends = (values: number[]): [number, number] => [
    values.reduce((a, b) => Math.min(a, b)) - MARGIN,
    values.reduce((a, b) => Math.max(a, b)) + MARGIN,
  ];
  const [left, right] = ends(cells.map(({ x }) => x));
  const [top, bottom] = ends(cells.map(({ y }) => y));
  return { left, right, top, bottom };
}

/** The line near `usual` that keeps furthest from the ink. Of equals, the nearest. */
function clearestLine(ink: readonly number[], usual: number): number {
  const crowding = (line: number): number =>
    ink.reduce((sum, at) => sum + Math.max(0, MARGIN - Math.abs(at - line)), 0);
  let best = usual;
  for (let offset = CELL / 2; offset <= LEEWAY; offset += CELL / 2) {
    for (const line of [usual - offset, usual + offset]) if (crowding(line) < crowding(best)) best = line;
  }
  return best;
}

function regionOver(position: FlatPosition, { left, right, top, bottom }: Box): Region {
  const size = allowedSize({ width: right - left, height: bottom - top });
  // Where the ink is too long for a flat, the fingertips matter most.
  const y = top + Math.min(bottom - top, LARGEST_FLAT.height) / 2;
  return { position, x: (left + right) / 2, y, ...size, angle: 0 };
}

/** A first guess at the three flats of an upright card: around the ink of its lowest row of prints. */
export function proposeRegions(card: GreyImage): Region[] {
  const cells = ridgeCells(card);
  const bottom = Math.min(card.height, bounds(cells)?.bottom ?? card.height);
  const heights = cells.map(({ y }) => y);
  const top = Math.max(0, clearestLine(heights, bottom - ROW_HEIGHT));
  const row = cells.filter(({ y }) => y > top);

  const ink = bounds(row);
  const span = ink && ink.right - ink.left >= NARROWEST_FULL_ROW ? ink : { left: 0, right: card.width };
  const places = row.map(({ x }) => x);
  const dividers = THUMBS.map((share) => clearestLine(places, span.left + share * (span.right - span.left)));
  const lines = [0, ...dividers, card.width];

  return ORDER.map((position, index) => {
    const [left, right] = [lines[index]!, lines[index + 1]!];
    const space = { left, right, top, bottom };
    const prints = bounds(row.filter(({ x }) => x >= left && x < right)) ?? space;
    return regionOver(position, {
      left: Math.max(left, prints.left),
      right: Math.min(right, prints.right),
      top: Math.max(0, prints.top),
      bottom: Math.min(bottom, prints.bottom),
    });
  });
}
