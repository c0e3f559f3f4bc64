import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { fail, ok, type Result } from '../../core/result.ts';
import { hasCode } from './file-problems.ts';
import { rm } from './held-files.ts';

/** The holder touches the lock this often. One that has been silent for STALE_MS has died. */
const HEARTBEAT_MS = 1000;
const STALE_MS = 3000;

/** Long enough to outwait a station that has just crashed. The lock's first stamp can be 1 s ahead. */
const WAIT = { retries: 18, factor: 1, minTimeout: 250 };

/** A lock left from before the clock was set back would otherwise look alive until the clock caught up. */
async function clearIfInFuture(path: string): Promise<void> {
  const touched = await stat(path).catch(() => undefined);
  if (touched && touched.mtimeMs > Date.now() + STALE_MS) await rm(path, { recursive: true, force: true });
}

/** Keeps other stations out of a data folder. Gives the way to let go of it. */
export async function lockFolder(dataDir: string, onLost: () => void): Promise<Result<() => Promise<void>>> {
  const lockfilePath = join(dataDir, 'station.lock');
  await clearIfInFuture(lockfilePath);
  try {
    const options = { lockfilePath, stale: STALE_MS, update: HEARTBEAT_MS, retries: WAIT };
    const release = await lock(dataDir, { ...options, onCompromised: onLost });
    // Letting go fails only when the lock is lost already, or will go stale by itself.
    return ok(() => release().catch(() => undefined));
  } catch (error) {
    if (hasCode(error, 'ELOCKED')) return fail('station.in-use', { path: dataDir });
    throw error;
  }
}
