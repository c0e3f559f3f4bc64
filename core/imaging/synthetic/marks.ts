import type { Point } from '../../fingers/box.ts';
import type { Random } from '../../random.ts';
import { type Field, turned } from './field.ts';

/** Pixels of skin to each try at a pore. Only tries on a crest count, which leaves one every 15 px or so of ridge. */
const AREA_PER_PORE = 45;
const CREST = 0.7;

export function addPores(relief: Field, random: Random): void {
  const { width, values } = relief;
  for (let tries = values.length / AREA_PER_PORE; tries > 0; tries--) {
    const i = Math.floor(random.next() * values.length);
    if (values[i]! < CREST) continue;
    dent(
      relief,
      { x: i % width, y: Math.floor(i / width) },
      random.between(1.4, 2.3),
      random.between(0.4, 1.2),
    );
  }
}

/** Fine white lines: a few across the pad, and more along the joint below the crease at row `creaseRow`. */
export function addWrinkles(relief: Field, creaseRow: number, random: Random): void {
  const somewhere = (top: number, bottom: number): Point => ({
    x: random.between(0, relief.width),
    y: random.between(top, bottom),
  });
  for (let left = random.between(0, 5); left > 0; left--) {
    addWrinkle(relief, somewhere(creaseRow / 3, creaseRow), random.within(0.6), random);
  }
  for (let left = random.between(15, 35); left > 0; left--) {
    addWrinkle(relief, somewhere(creaseRow + 60, relief.height), Math.PI / 2 + random.within(0.3), random);
  }
}

function addWrinkle(relief: Field, middle: Point, angle: number, random: Random): void {
  const reach = random.between(30, 90);
  const bow = random.within(8);
  const depth = random.between(0.15, 0.5);
  for (let along = -reach; along < reach; along++) {
    const taper = 1 - (along / reach) ** 2;
    const { x, y } = turned({ x: along, y: bow * taper }, angle);
    dent(relief, { x: middle.x + x, y: middle.y + y }, 2.2, depth * taper);
  }
}

function dent({ width, height, values }: Field, centre: Point, radius: number, depth: number): void {
  const right = Math.min(width - 1, centre.x + radius);
  const bottom = Math.min(height - 1, centre.y + radius);
  for (let y = Math.max(0, Math.ceil(centre.y - radius)); y <= bottom; y++) {
    for (let x = Math.max(0, Math.ceil(centre.x - radius)); x <= right; x++) {
      const share = 1 - ((x - centre.x) ** 2 + (y - centre.y) ** 2) / (radius * radius);
      if (share > 0) values[y * width + x]! -= depth * share;
    }
  }
}
