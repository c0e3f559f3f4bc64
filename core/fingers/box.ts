import type { Finger } from './positions.ts';

/** An upright rectangle in whole pixels. `right` and `bottom` lie just outside it. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The last joint of one finger within a flat (14.021). */
export interface FingerBox extends Box {
  readonly finger: Finger;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function fitsWithin({ left, right, top, bottom }: Box, { width, height }: Size): boolean {
  return left >= 0 && left < right && right <= width && top >= 0 && top < bottom && bottom <= height;
}

/** The largest part of an image, up to `limit`, that is centred on `boxes`. Undefined if it cannot hold them all. */
export function windowAround(boxes: readonly Box[], image: Size, limit: Size): Box | undefined {
  const span = (
    from: 'left' | 'top',
    to: 'right' | 'bottom',
    side: keyof Size,
  ): [number, number] | undefined => {
    if (image[side] <= limit[side]) return [0, image[side]];
    const first = Math.min(...boxes.map((box) => box[from]));
    const last = Math.max(...boxes.map((box) => box[to]));
    if (boxes.length === 0 || last - first > limit[side]) return undefined;
    const start = Math.max(0, Math.min((first + last - limit[side]) >> 1, image[side] - limit[side]));
    return [start, start + limit[side]];
  };
  const [across, down] = [span('left', 'right', 'width'), span('top', 'bottom', 'height')];
  return across && down && { left: across[0], right: across[1], top: down[0], bottom: down[1] };
}
