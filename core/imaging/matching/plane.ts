import type { Grid } from '../segmentation/grid.ts';

export function mapPlane(
  { width, height, values }: Grid,
  change: (value: number, at: number) => number,
): Grid {
  const changed = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) changed[at] = change(values[at]!, at);
  return { width, height, values: changed };
}

/** Two box filters each way: nearly a Gaussian, at a cost that does not grow with the radius. */
export function blur({ width, height, values }: Grid, radius: number): Grid {
  const across = { width, height, values: new Float32Array(values.length) };
  const blurred = new Float32Array(values.length);
  for (const source of [values, blurred]) {
    averageRows({ width, height, values: source }, radius, across.values);
    averageColumns(across, radius, blurred);
  }
  return { width, height, values: blurred };
}

/** The weight of each value in the box around `at`, which is cut short at the ends of its line. */
const weightAt = (at: number, length: number, radius: number): number =>
  1 / (Math.min(length, at + radius + 1) - Math.max(0, at - radius));

function averageRows({ width, values }: Grid, radius: number, means: Float32Array): void {
  const weights = new Float64Array(width).map((_, x) => weightAt(x, width, radius));
  for (let row = 0; row < values.length; row += width) {
    let sum = 0;
    for (let x = 0; x < Math.min(radius, width); x++) sum += values[row + x]!;
    for (let x = 0; x < width; x++) {
      const entering = x + radius < width ? values[row + x + radius]! : 0;
      const leaving = x > radius ? values[row + x - radius - 1]! : 0;
      sum += entering - leaving;
      means[row + x] = sum * weights[x]!;
    }
  }
}

function averageColumns({ width, height, values }: Grid, radius: number, means: Float32Array): void {
  const sums = new Float64Array(width);
  const blank = new Float32Array(width);
  const rowAt = (y: number): Float32Array =>
    y >= 0 && y < height ? values.subarray(y * width, (y + 1) * width) : blank;
  for (let y = -radius; y < height; y++) {
    const entering = rowAt(y + radius);
    const leaving = rowAt(y - radius - 1);
    const weight = weightAt(y, height, radius);
    for (let x = 0; x < width; x++) {
      const sum = sums[x]! + entering[x]! - leaving[x]!;
      sums[x] = sum;
      if (y >= 0) means[y * width + x] = sum * weight;
    }
  }
}
