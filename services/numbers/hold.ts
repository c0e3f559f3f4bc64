// After a restore, one file stops every number until an administrator has looked at the counters.

import { join } from 'node:path';
import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { readIfPresent, writeAtomically } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';
import { rm } from '../disk/held-files.ts';
import { dcnDay, skipDcns, skipTcns, type Counters } from './counters.ts';

/** Far more than one desk can take in a day, at a few minutes for each person. */
const NUMBERS_A_DAY = 1000;

const holdSchema = z.object({ backupAt: z.iso.datetime(), restoredAt: z.iso.datetime() });
const holdFormat = jsonFormat(1, holdSchema);
const pathIn = (dataDir: string): string => join(dataDir, 'numbers-held.json');

export type Hold = z.infer<typeof holdSchema>;

export function readHold(dataDir: string): Promise<Result<Hold | undefined>> {
  const path = pathIn(dataDir);
  return withFiles<Hold | undefined>(path, async () => {
    const bytes = await readIfPresent(path);
    return bytes ? holdFormat.read(bytes, path) : ok(undefined);
  });
}

export async function checkNotHeld(dataDir: string): Promise<Result<null>> {
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  return hold.value ? fail('numbers.held') : ok(null);
}

/** Without a hold, lifts the one that there is. */
export function setHold(dataDir: string, hold: Hold | undefined): Promise<Result<null>> {
  const path = pathIn(dataDir);
  return withFiles(path, async () => {
    await (hold ? writeAtomically(path, holdFormat.write(hold)) : rm(path, { force: true }));
    return ok(null);
  });
}

/** Either clock may have been wrong or in another time zone, so the order is ignored and a day added at each end. */
function daysAround({ backupAt, restoredAt }: Hold): string[] {
  const times = [Date.parse(backupAt), Date.parse(restoredAt)];
  const end = Math.max(...times) + DAY_MS;
  const days = new Set<string>();
  // Half days, since a day on which the clocks change is short.
  for (let time = Math.min(...times) - DAY_MS; time <= end; time += DAY_MS / 2)
    days.add(dcnDay(new Date(time)));
  return [...days.add(dcnDay(new Date(end)))];
}

/** More than the station is likely to have issued between the backup and the restore. */
export function numbersToSkip(hold: Hold): number {
  return daysAround(hold).length * NUMBERS_A_DAY;
}

export function movedForward(counters: Counters, hold: Hold): Counters {
  return skipDcns(skipTcns(counters, numbersToSkip(hold)), daysAround(hold), NUMBERS_A_DAY);
}
