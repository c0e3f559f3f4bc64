import type { Point } from '../../fingers/box.ts';
import type { GreyImage } from '../image.ts';

/** In pixels: about four ridges. */
export const CELL = 36;

/** In pixels: wide enough to hold a ridge and a valley wherever it falls. */
const PATCH = 12;

/** Grey levels from ridge to valley in faint ink. The grain of paper stays below it. */
const FAINTEST_RIDGES = 40;

/** Of a cell's eight neighbours. A line of printed text gives two, and the edge of a print five. */
const FEWEST_NEIGHBOURS = 5;

function hasContrast({ width, pixels }: GreyImage, left: number, top: number): boolean {
  let darkest = Infinity;
  let lightest = 0;
  for (let y = top; y < top + PATCH; y++) {
    for (let x = left; x < left + PATCH; x++) {
      darkest = Math.min(darkest, pixels[y * width + x]!);
      lightest = Math.max(lightest, pixels[y * width + x]!);
    }
  }
  return lightest - darkest >= FAINTEST_RIDGES;
}

/** Ridges fill a cell throughout, where rules and handwriting leave bare paper. */
function isFilled(card: GreyImage, left: number, top: number): boolean {
  for (let y = top; y < top + CELL; y += PATCH) {
    for (let x = left; x < left + CELL; x += PATCH) if (!hasContrast(card, x, y)) return false;
  }
  return true;
}

/** The centres of the cells of a card that lie within a print. */
export function ridgeCells(card: GreyImage): Point[] {
  const filled = Array.from({ length: Math.floor(card.height / CELL) }, (_row, row) =>
    Array.from({ length: Math.floor(card.width / CELL) }, (_cell, column) =>
      isFilled(card, column * CELL, row * CELL),
    ),
  );
  const neighbours = (column: number, row: number): number =>
    [-1, 0, 1].flatMap((dy) => [-1, 0, 1].filter((dx) => filled[row + dy]?.[column + dx])).length - 1;
  return filled.flatMap((cells, row) =>
    cells.flatMap((isInked, column) =>
      isInked && neighbours(column, row) >= FEWEST_NEIGHBOURS
        ? [{ x: (column + 0.5) * CELL, y: (row + 0.5) * CELL }]
        : [],
    ),
  );
}
