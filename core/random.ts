/** A repeatable stream of numbers. It is predictable by design: never use it for a key or an identifier. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  between(low: number, high: number): number;
  /** Up to `reach` on either side of 0. */
  within(reach: number): number;
  chance(probability: number): boolean;
}

const WORD = 2 ** 32;

/** 2³² over the golden ratio. It is odd, so adding it visits every state before one repeats. */
const STRIDE = 0x9e3779b9;

/** MurmurHash3's finaliser: each bit of the input flips about half of the output. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** The same keys always give the same stream, and any other keys an unrelated one. */
export function seededRandom(...keys: readonly (number | string)[]): Random {
  let state = 0;
  for (const character of JSON.stringify(keys)) state = scramble(state + STRIDE + character.charCodeAt(0));

  const next = (): number => {
    state = (state + STRIDE) | 0;
    return scramble(state) / WORD;
  };
  return {
    next,
    between: (low, high) => low + (high - low) * next(),
    within: (reach) => reach * (2 * next() - 1),
    chance: (probability) => next() < probability,
  };
}
