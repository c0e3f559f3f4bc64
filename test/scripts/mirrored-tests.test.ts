import { expect, it } from 'vitest';
import { testsFor } from '../../scripts/mirrored-tests.js';

it.each([
  [['core/cases/draft.ts', 'core/cases/editing/attempts.ts'], ['test/core/cases/']],
  [['core/result.ts', 'core/unmirrored/new.ts'], ['test/core/']],
  [['test/electron/station/harness.ts'], ['test/electron/station/']],
  [
    ['native/codec/decode.cc', 'README.md'],
    ['test/docs/', 'test/native/'],
  ],
  [['test/cli/usage.test.ts', 'test/cli/removed.test.ts'], ['test/cli/usage.test.ts']],
  [['test/support/results.ts'], ['test/']],
  [['test/e2e/tour.spec.ts', '.gitignore'], []],
])('for a change in %j, runs %j', (paths, tests) => {
  expect(testsFor(paths)).toEqual(tests);
});
