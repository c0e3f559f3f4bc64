// Failures are counted by a slow hash of whatever username was typed, whether or not it has an account.

import { join } from 'node:path';
import { z } from 'zod';
import { fail, type Result } from '../../../core/result.ts';
import { LOCKOUT } from '../../../core/station/accounts.ts';
import { GUESSABLE_CODES } from '../../../core/station/checks.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import type { DataFolder } from '../vault/data-folder.ts';

const MINUTE_MS = 60_000;
const LOCKOUT_MS = LOCKOUT.minutes * MINUTE_MS;

const tallySchema = z.object({ failures: z.int(), lastAt: z.number() });
const talliesFormat = jsonFormat(1, z.object({ byTag: z.record(z.string(), tallySchema) }));
type Tallies = Map<string, z.infer<typeof tallySchema>>;

const talliesPath = (dataDir: string): string => join(dataDir, 'lockouts.json');

async function readTallies(dataDir: string): Promise<ReturnType<typeof talliesFormat.read> | undefined> {
  const bytes = await readIfPresent(talliesPath(dataDir));
  return bytes && talliesFormat.read(bytes, talliesPath(dataDir));
}

/** Runs `work` on the tallies still in force, one caller at a time, and keeps what it changes. */
function withTallies<T>(
  { dataDir, now, turns }: DataFolder,
  work: (tallies: Tallies) => T | Promise<T>,
): Promise<T> {
  const path = talliesPath(dataDir);
  return turns.take('lockouts', async () => {
    const read = await readTallies(dataDir);
    // A damaged file must not shut everyone out, and whoever can damage it can also delete it.
    const stored = read?.ok ? read.value.byTag : {};
    const time = now().getTime();
    const tallies: Tallies = new Map();
    for (const [tag, { failures, lastAt }] of Object.entries(stored)) {
      // After the clock is set back, the wait begins again: it neither ends nor lasts for years.
      if (time - lastAt < LOCKOUT_MS) tallies.set(tag, { failures, lastAt: Math.min(lastAt, time) });
    }
    const outcome = await work(tallies);
    const byTag = Object.fromEntries(tallies);
    if (JSON.stringify(byTag) !== JSON.stringify(stored))
      await writeAtomically(path, talliesFormat.write({ byTag }), PRIVATE_FILE);
    return outcome;
  });
}

/** These are said only to someone who gave the right password. */
const NOT_FAILURES = [
  'access.must-change-password',
  'access.same-password',
  'account.password-short',
  ...GUESSABLE_CODES,
  'access.offline-too-long',
  'access.no-key-in-escrow',
  'access.key-changed',
  'access.key-changed-offline',
];

/** Runs `check` for a username, and counts its failure. It is told of any lockout that is in force. */
export async function countingFailures<T>(
  data: DataFolder,
  tag: string,
  check: (lockout?: Result<never>) => Promise<Result<T>>,
): Promise<Result<T>> {
  const stored = await readTallies(data.dataDir);
  if (stored?.ok === false && stored.error.code === 'station.newer-format') return stored;
  return withTallies(data, async (tallies) => {
    const time = data.now().getTime();
    const { failures, lastAt } = tallies.get(tag) ?? { failures: 0, lastAt: time };
    const count = Math.ceil((lastAt + LOCKOUT_MS - time) / MINUTE_MS);
    const lockout = failures >= LOCKOUT.attempts ? fail('access.locked-out', { count }) : undefined;
    const checked = await check(lockout);
    if (checked.ok) tallies.delete(tag);
    if (checked.ok || NOT_FAILURES.includes(checked.error.code)) return checked;
    if (!lockout) tallies.set(tag, { failures: failures + 1, lastAt: time });
    return lockout ?? checked;
  });
}

export function lockedOutTags(data: DataFolder): Promise<string[]> {
  return withTallies(data, (tallies) =>
    [...tallies].filter(([, { failures }]) => failures >= LOCKOUT.attempts).map(([tag]) => tag),
  );
}

export function endLockout(data: DataFolder, tag: string): Promise<unknown> {
  return withTallies(data, (tallies) => tallies.delete(tag));
}
