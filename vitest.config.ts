import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { bindImports } from './test/support/bind-imports.ts';
import { cacheKey } from './test/support/cache-key.ts';
import { setEnvironment, WORKER_FLAGS } from './test/support/environment.ts';

setEnvironment();

/** These mock a module, or change the time zone or globals of their process. The rest share their modules, which take long to load. */
const ISOLATED = [
  'test/renderer/{shared/format,shell/help/help}.test.ts',
  'test/electron/shells/main.test.ts',
  'test/services/disk/held-files.test.ts',
  'test/core/{cases/new-draft,profiles/rcmp/assemble}.test.ts',
];

export default defineConfig({
  plugins: [bindImports, cacheKey],
  test: {
    setupFiles: ['test/support/set-up.ts'],
    // The default leaves a core idle, and the tests of devices mostly wait.
    maxWorkers: availableParallelism() + 1,
    execArgv: WORKER_FLAGS,
    // Compiles each module once for both projects, and again only when it changes.
    experimental: { fsModuleCache: true, fsModuleCachePath: 'node_modules/.cache/vitest' },
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
          globalSetup: 'test/server/support/database-cluster.ts',
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
