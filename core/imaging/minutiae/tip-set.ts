import { reachesEitherWay } from './contour.ts';
import { turnBetween } from './geometry.ts';
import { MERGING } from './parameters.ts';
import type { RidgeImage } from './ridge-image.ts';
import { isIntact, type Tip } from './tip.ts';

/** Tips are filed in squares of this many pixels, so that those near a point are found quickly. */
const CELL = 16;

const cellAt = (position: number): number => (position / CELL) | 0;

/** The tips found so far. One tip is often found several times, a few pixels apart, and is kept once. */
export class TipSet {
  private readonly ridges: RidgeImage;
  private readonly columns: number;
  private readonly cells: (Tip[] | undefined)[];

  constructor(ridges: RidgeImage) {
    this.ridges = ridges;
    this.columns = cellAt(ridges.width + MERGING.reach) + 1;
    this.cells = Array.from({ length: this.columns * (cellAt(ridges.height + MERGING.reach) + 1) });
  }

  /** Adds a tip unless it is already known. */
  offer(tip: Tip): void {
    if (this.sightingsOf(tip).length === 0) this.cellOf(tip).push(tip);
  }

  /** Adds a tip in place of any earlier sightings of it. */
  prefer(tip: Tip): void {
    const earlier = this.sightingsOf(tip);
    if (earlier.some(({ x, y }) => x === tip.x && y === tip.y)) return;
    for (const sighting of earlier) {
      const cell = this.cellOf(sighting);
      cell.splice(cell.indexOf(sighting), 1);
    }
    this.cellOf(tip).push(tip);
  }

  inReadingOrder(): Tip[] {
    return this.cells.flatMap((cell) => cell ?? []).sort((a, b) => a.y - b.y || a.x - b.x);
  }

  private cellOf({ x, y }: Tip): Tip[] {
    return (this.cells[cellAt(y) * this.columns + cellAt(x)] ??= []);
  }

  private sightingsOf(tip: Tip): Tip[] {
    const { reach } = MERGING;
    const sightings: Tip[] = [];
    for (let row = cellAt(tip.y - reach); row <= cellAt(tip.y + reach); row++) {
      for (let column = cellAt(tip.x - reach); column <= cellAt(tip.x + reach); column++) {
        const cell = this.cells[row * this.columns + column];
        if (!cell) continue;
        for (const known of cell) {
          const isNear = Math.abs(known.x - tip.x) < reach && Math.abs(known.y - tip.y) < reach;
          if (isNear && this.isSame(known, tip)) sightings.push(known);
        }
      }
    }
    return sightings;
  }

  private isSame(known: Tip, tip: Tip): boolean {
    if (known.colour !== tip.colour || turnBetween(known.direction, tip.direction) > MERGING.maxTurn)
      return false;
    if (known.x === tip.x && known.y === tip.y) return true;
    return isIntact(this.ridges, known) && reachesEitherWay(this.ridges, known, tip, MERGING.reach);
  }
}
