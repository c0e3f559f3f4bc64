// The helper process is the one that `npm run build` made, which `npm test` sees to.

import { basename, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { forkHelper } from '../../../../electron/devices/helper-process.ts';
import { createIbDriver } from '../../../../electron/devices/integrated-biometrics/driver.ts';
import type { Acquisition } from '../../../../electron/devices/scanner.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { buildFakeLibrary } from './fake-library.ts';

type Options = Partial<Parameters<typeof createIbDriver>[0]>;

/** No two rows are alike, so a flip or a slip shows. */
export function pattern(width = 37, height = 23, seed = 1) {
  return { width, height, pixels: new Uint8Array(width * height).map((_, i) => (i * 7 + seed) % 251) };
}

export function acquisition(changes: Partial<Acquisition> = {}): Acquisition {
  const { signal } = new AbortController();
  return {
    position: 13,
    fingers: [2, 3, 4, 5],
    onPreview() {},
    trigger: Promise.resolve(),
    signal,
    ...changes,
  };
}

export const never = new Promise<void>(() => {});

/** A driver, and a count of its processes. */
export function watchedDriver({ startHelper = forkHelper, ...options }: Options) {
  const helpers = { started: 0, running: new Set<object>() };
  const driver = createIbDriver({
    ...options,
    startHelper(file, listener) {
      helpers.started++;
      helpers.running.add(listener);
      return startHelper(resolve(import.meta.dirname, '../../../../dist/node', basename(file)), {
        ...listener,
        onExit() {
          helpers.running.delete(listener);
          listener.onExit();
        },
      });
    },
  });
  onTestFinished(() => driver.close());
  return { driver, helpers };
}

/** A scanner that has been found, with `pattern()` on its platen. */
export async function attachedScanner(options: Options = {}) {
  const library = buildFakeLibrary(scratchFolder());
  library.show(pattern());
  const { driver, helpers } = watchedDriver({ libraryPath: library.path, ...options });
  const [scanner] = valueOf(await driver.discover());
  return { library, driver, helpers, scanner: scanner! };
}
