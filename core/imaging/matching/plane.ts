/** A grid of real numbers, row after row from the top left. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

export function mapPlane(
  { width, height, values }: Plane,
  change: (value: number, at: number) => number,
): Plane {
  const changed = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) changed[at] = change(values[at]!, at);
  return { width, height, values: changed };
}

/** Two box filters each way: nearly a Gaussian, at a cost that does not grow with the radius. */
export function blur(plane: Plane, radius: number): Plane {
  for (let pass = 0; pass < 4; pass++) plane = averageRowsIntoColumns(plane, radius);
  return plane;
}

function averageRowsIntoColumns({ width, height, values }: Plane, radius: number): Plane {
  const transposed = new Float32Array(values.length);
  const sums = new Float64Array(width + 1);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) sums[x + 1] = sums[x]! + values[y * width + x]!;
    for (let x = 0; x < width; x++) {
      const from = Math.max(0, x - radius);
      const to = Math.min(width, x + radius + 1);
      transposed[x * height + y] = (sums[to]! - sums[from]!) / (to - from);
    }
  }
  return { width: height, height: width, values: transposed };
}
