/** In pixels from the top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export function squaredDistance(a: Point, b: Point): number {
  const across = a.x - b.x;
  const down = a.y - b.y;
  return across * across + down * down;
}
