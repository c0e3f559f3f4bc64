import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { isFullRun } from './test/crash/points.ts';
import { bindImports } from './test/support/bind-imports.ts';
import { cacheKey } from './test/support/cache-key.ts';
import { hasMemoryFolder, MEMORY_FOLDER } from './test/support/memory-folder.ts';

// Every Node that the tests start would first parse these, and tests talk only to their own servers.
delete process.env.NODE_EXTRA_CA_CERTS;

// Scratch files in memory spare the tests their waits for the disk. The full crash run keeps to a real one.
if (!isFullRun && hasMemoryFolder()) process.env.TMPDIR ??= MEMORY_FOLDER;

/** Images and scrypt take large buffers. Otherwise Linux maps each one afresh, a small page at a time. */
const MALLOC = ['hugetlb=1', 'mmap_threshold=33554432', 'trim_threshold=268435456'];

/** These mock a module, or change the time zone or globals of their process. The rest share their modules, which take long to load. */
const ISOLATED = [
  'test/renderer/{shared/format,shell/help/help}.test.ts',
  'test/electron/shells/main.test.ts',
  'test/core/{cases/new-draft,profiles/rcmp/assemble}.test.ts',
];

export default defineConfig({
  plugins: [bindImports, cacheKey],
  test: {
    setupFiles: ['test/support/set-up.ts'],
    // The default leaves a core idle, and the tests of devices mostly wait.
    maxWorkers: availableParallelism() + 1,
    // The collector's helper threads would only take time from the other workers.
    execArgv: ['--single-threaded-gc', '--min-semi-space-size=32', '--max-semi-space-size=32'],
    env: { GLIBC_TUNABLES: MALLOC.map((setting) => `glibc.malloc.${setting}`).join(':') },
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
