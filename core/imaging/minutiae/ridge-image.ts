import type { Point } from './geometry.ts';
import type { BlockMap } from './maps/block-map.ts';
import { BLOCK } from './parameters.ts';

export const VALLEY = 0;
export const RIDGE = 1;

/** A print in two colours, `RIDGE` and `VALLEY`, a byte to a pixel. Background is valley. */
export class RidgeImage {
  readonly width: number;
  readonly height: number;
  /** Bytes to a row: a whole number of blocks. */
  readonly stride: number;
  readonly colours: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.stride = Math.ceil(width / BLOCK) * BLOCK;
    this.colours = new Uint8Array(this.stride * height);
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  at(x: number, y: number): number {
    return this.contains(x, y) ? this.colours[y * this.stride + x]! : VALLEY;
  }

  colourOf({ x, y }: Point): number {
    return this.at(x, y);
  }

  /** Paints a row from `left` to `right`, both included. */
  paint(y: number, left: number, right: number, colour: number): void {
    this.colours.fill(colour, y * this.stride + left, y * this.stride + right + 1);
  }

  /** A map's value at a pixel, where the last blocks are set flush with the image's far sides and overlap the others. */
  lookUp(map: BlockMap, { x, y }: Point): number {
    return map.atPixel({
      x: x < this.width - BLOCK ? x : this.width - 1,
      y: y < this.height - BLOCK ? y : this.height - 1,
    });
  }
}
