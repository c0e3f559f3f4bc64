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

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function fitsWithin({ left, right, top, bottom }: Box, { width, height }: Size): boolean {
  return left >= 0 && left < right && right <= width && top >= 0 && top < bottom && bottom <= height;
}

export function sizeOf({ left, right, top, bottom }: Box): Size {
  return { width: right - left, height: bottom - top };
}

export function isWithin(size: Size, limit: Size): boolean {
  return size.width <= limit.width && size.height <= limit.height;
}

/** The share of the smaller box that lies within the other, from 0 to 1. */
export function overlapOf(a: Box, b: Box): number {
  const areaOf = ({ left, right, top, bottom }: Box): number =>
    Math.max(0, right - left) * Math.max(0, bottom - top);
  const shared = {
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return areaOf(shared) / Math.min(areaOf(a), areaOf(b));
}
