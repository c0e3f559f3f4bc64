// A virus scanner or a sync client holds a new file for a moment, during which Windows will not rename, link
// or remove it, nor rename its folder. These stand in for Node's functions, which lint refuses elsewhere.

// oxlint-disable-next-line no-restricted-imports
import * as fs from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode } from './file-problems.ts';

/** How long a held file is waited for. */
const HELD_LIMIT_MS = 5000;
const FIRST_WAIT_MS = 10;
const LONGEST_WAIT_MS = 250;

/** How often `discard` comes back to a file that was held past the limit. */
const LATER_MS = 30_000;

/** Windows often reports a hold as it does a lack of permission. A share mounted elsewhere says EBUSY. */
function mayBeHeld(error: unknown): error is Error {
  const codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  return codes.some((code) => hasCode(error, code));
}

/** Past the limit, rejects with Node's own error, marked so that `fileProblem` can explain it. */
async function retry(change: () => Promise<void>, isPassing = mayBeHeld): Promise<void> {
  const deadline = performance.now() + HELD_LIMIT_MS;
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      return await change();
    } catch (error) {
      if (!isPassing(error)) throw error;
      if (performance.now() >= deadline) throw Object.assign(error, { heldSeconds: HELD_LIMIT_MS / 1000 });
    }
    await sleep(wait);
  }
}

export function rename(from: string, to: string): Promise<void> {
  return retry(() => fs.rename(from, to));
}

export function link(from: string, to: string): Promise<void> {
  return retry(() => fs.link(from, to));
}

export function rm(path: string, options?: { force?: boolean; recursive?: boolean }): Promise<void> {
  // A removed file stays in its folder until the last program that has it open lets go.
  const isPassing = (error: unknown): error is Error => mayBeHeld(error) || hasCode(error, 'ENOTEMPTY');
  return retry(() => fs.rm(path, options), isPassing);
}

/** Rejects at once if the folder is not empty. */
export function rmdir(path: string): Promise<void> {
  return retry(() => fs.rmdir(path));
}

/**
 * Removes a temporary file or folder whose name will not be used again. It never rejects, since the outcome
 * of the work does not depend on it. What is still held is removed later, for as long as the process runs.
 */
export async function discard(path: string): Promise<void> {
  try {
    await rm(path, { force: true, recursive: true });
  } catch (error) {
    if (mayBeHeld(error)) setTimeout(() => void discard(path), LATER_MS).unref();
  }
}
