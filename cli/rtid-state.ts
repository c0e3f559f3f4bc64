// The folder in which `efcd rtid` keeps the simulator's files between runs.

import { access, constants } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';
import { ok, problem } from '../core/result.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from '../services/disk/files.ts';
import { createTurns } from '../services/disk/turns.ts';
import { SimulatorFailure } from '../services/rtid/failure.ts';
import type { StateFolder } from '../services/rtid/store.ts';

/** A run that has been silent for this long has died. Matching can hold it up for seconds. */
const STALE_MS = 20_000;
/** For up to an hour. */
const WAIT = { retries: 14_400, factor: 1, minTimeout: 250 };

/** Waits for other runs on the same state. `confirm` rejects if one of them has since taken over. */
export async function takeTurn(
  state: string,
): Promise<{ confirm: () => Promise<void>; end: () => Promise<void> }> {
  await makeFolder(state);
  const lockfilePath = join(state, 'rtid.lock');
  // Waiting would not mend a folder that cannot be written, so that is found out first.
  await access(state, constants.W_OK);
  let isLost = false;
  const release = await lock(state, {
    lockfilePath,
    stale: STALE_MS,
    retries: WAIT,
    onCompromised: () => void (isLost = true),
  });
  return {
    confirm: () =>
      isLost
        ? Promise.reject(new SimulatorFailure(problem('station.file-busy', { path: state })))
        : Promise.resolve(),
    end: () => release().catch(() => undefined),
  };
}

/** The command has no account whose key could seal its state. */
export function plainFolder(root: string): StateFolder {
  const pathOf = (place: string): string => join(root, place);
  return {
    turns: createTurns(),
    pathOf,
    read: (place) => readIfPresent(pathOf(place)).then((bytes) => bytes && ok(bytes)),
    async write(place, content) {
      await makeFolder(dirname(pathOf(place)));
      await writeAtomically(pathOf(place), content, PRIVATE_FILE);
    },
  };
}
