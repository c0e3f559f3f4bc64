import { expect } from 'vitest';

/** Vitest would compare each byte as a property. Whatever is not plainly equal is still left to it. */
function areSameBytes(a: unknown, b: unknown) {
  const areAlike = a instanceof Uint8Array && b instanceof Uint8Array && a.constructor === b.constructor;
  return (areAlike && Buffer.compare(a, b) === 0) || undefined;
}

expect.addEqualityTesters([areSameBytes]);
