import { reachesEitherWay } from './contour.ts';
import { turnBetween } from './geometry.ts';
import { MERGING } from './parameters.ts';
import type { RidgeImage } from './ridge-image.ts';
import { isIntact, type Tip } from './tip.ts';

/** The tips found so far. One tip is often found several times, a few pixels apart, and is kept once. */
export class TipSet {
  private readonly ridges: RidgeImage;
  private readonly rows: Tip[][];

  constructor(ridges: RidgeImage) {
    this.ridges = ridges;
    this.rows = Array.from({ length: ridges.height }, () => []);
  }

  /** Adds a tip unless it is already known. */
  offer(tip: Tip): void {
    if (this.sightingsOf(tip).length === 0) this.rows[tip.y]!.push(tip);
  }

  /** Adds a tip in place of any earlier sightings of it. */
  prefer(tip: Tip): void {
    const earlier = this.sightingsOf(tip);
    if (earlier.some(({ x, y }) => x === tip.x && y === tip.y)) return;
    for (const sighting of earlier) {
      const row = this.rows[sighting.y]!;
      row.splice(row.indexOf(sighting), 1);
    }
    this.rows[tip.y]!.push(tip);
  }

  inReadingOrder(): Tip[] {
    return this.rows.flatMap((row) => row.toSorted((a, b) => a.x - b.x));
  }

  private sightingsOf(tip: Tip): Tip[] {
    const { reach } = MERGING;
    const sightings: Tip[] = [];
    for (let y = Math.max(tip.y - reach + 1, 0); y < Math.min(tip.y + reach, this.rows.length); y++) {
      for (const known of this.rows[y]!) {
        if (Math.abs(known.x - tip.x) < reach && this.isSame(known, tip)) sightings.push(known);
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
