// A short, seeded run. `npm run fuzz` does the long ones.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { property as nist } from './nist.ts';
import { property as serial } from './serial.ts';

it('reads, rewrites, validates and describes any ANSI/NIST file', () => {
  expect(() => fc.assert(nist, { numRuns: 400 })).not.toThrow();
});

it('frames and decodes anything that a serial reader sends', () => {
  expect(() => fc.assert(serial, { numRuns: 400 })).not.toThrow();
});
