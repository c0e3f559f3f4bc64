import type { Point } from '../geometry.ts';
import { BLOCK } from '../parameters.ts';

/** The value of a block without a ridge direction, and of any block outside a map. */
export const NONE = -1;

/** The eight neighbours of a block, clockwise from the one above. */
export const AROUND_X = Int8Array.of(0, 1, 1, 1, 0, -1, -1, -1);
export const AROUND_Y = Int8Array.of(-1, -1, 0, 1, 1, 1, 0, -1);

/** One small number for each block of an image, row after row. A flag is 1 or 0. */
export class BlockMap {
  readonly columns: number;
  readonly rows: number;
  readonly values: Int8Array;

  constructor(columns: number, rows: number, value: number) {
    this.columns = columns;
    this.rows = rows;
    this.values = new Int8Array(columns * rows).fill(value);
  }

  contains(column: number, row: number): boolean {
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows;
  }

  at(column: number, row: number): number {
    return this.contains(column, row) ? this.values[row * this.columns + column]! : NONE;
  }

  atPixel({ x, y }: Point): number {
    return this.at(Math.floor(x / BLOCK), Math.floor(y / BLOCK));
  }

  set(column: number, row: number, value: number): void {
    this.values[row * this.columns + column] = value;
  }

  /** A new map of the same size. */
  map(valueOf: (value: number, column: number, row: number) => number): BlockMap {
    const result = new BlockMap(this.columns, this.rows, 0);
    for (let row = 0, index = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, index++) {
        result.values[index] = valueOf(this.values[index]!, column, row);
      }
    }
    return result;
  }

  /** How many of a block's eight neighbours are not `NONE`. */
  knownNeighbours(column: number, row: number): number {
    let count = 0;
    for (let i = 0; i < 8; i++) if (this.at(column + AROUND_X[i]!, row + AROUND_Y[i]!) !== NONE) count++;
    return count;
  }
}
