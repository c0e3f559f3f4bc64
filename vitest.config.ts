import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { bindImports } from './test/support/bind-imports.ts';

// Every Node that the tests start would first parse these, and tests talk only to their own servers.
delete process.env.NODE_EXTRA_CA_CERTS;

/** These mock a module, or change the time zone or globals of their process. The rest share their modules, which take long to load. */
const ISOLATED = [
  'test/{crash,library,renderer,stored}/**/*.test.ts',
  'test/electron/shells/*.test.ts',
  'test/electron/devices/{hid/accessories,integrated-biometrics/discovery}.test.ts',
  'test/core/{cases/new-draft,profiles/rcmp/assemble}.test.ts',
  'test/native/wsq/addon.test.ts',
];

/** These need PostgreSQL, which is started once if any of them is run. */
const SERVER = 'test/server/**/*.test.ts';

export default defineConfig({
  plugins: [bindImports],
  test: {
    setupFiles: ['test/support/seed.ts'],
    // The default leaves a core idle, and the tests of devices mostly wait.
    maxWorkers: availableParallelism() + 1,
    // The collector's helper threads would only take time from the other workers.
    execArgv: ['--single-threaded-gc', '--min-semi-space-size=32', '--max-semi-space-size=32'],
    // Only a guard against a hang: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: [...ISOLATED, SERVER],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        test: {
          name: 'server',
          include: [SERVER],
          isolate: false,
          globalSetup: 'test/server/support/database-cluster.ts',
        },
      },
    ],
  },
});
