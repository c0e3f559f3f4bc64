import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Each of these loads the whole host, which takes longer than most of their tests. They mock no module. */
const ON_A_STATION = [
  'test/electron/station/**/*.test.ts',
  'test/electron/devices/*.test.ts',
  'test/services/{numbers,partners,transport}/*.test.ts',
];

export default defineConfig({
  test: {
    setupFiles: ['test/support/seed.ts'],
    // The default leaves a core idle, and the tests of devices mostly wait.
    maxWorkers: availableParallelism() + 1,
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'station', include: ON_A_STATION, isolate: false } },
      { extends: true, test: { name: 'alone', include: ['test/**/*.test.ts'], exclude: ON_A_STATION } },
    ],
  },
});
