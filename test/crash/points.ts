import fc from 'fast-check';

/** `npm run test:crash` asks for every kill. `npm test` makes a few. */
export const isFullRun = process.env.npm_lifecycle_event === 'test:crash';

export const SEED = Number(process.env.EFCD_SEED ?? 210);

export function shuffled<T>(items: T[]) {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed: SEED, numRuns: 1 })[0]!;
}

/** Distinct items, taken from each group in turn for as long as it has any. */
export function spreadOver<T>(groups: T[][], count: number) {
  const ranked = groups.flatMap((group) => shuffled(group).map((item, rank) => ({ item, rank })));
  return ranked
    .toSorted((one, other) => one.rank - other.rank)
    .slice(0, count)
    .map(({ item }) => item);
}
