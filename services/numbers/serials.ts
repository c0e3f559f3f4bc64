// The serial numbers in the TCNs of requests to partners. One series serves every partner and both profiles.

import { join } from 'node:path';
import { z } from 'zod';
import { MAX_SERIAL, serialTcn } from '../../core/profiles/serial-tcn.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { jsonFormat } from '../disk/formats.ts';
import { changeSharedRecord } from '../disk/shared-record.ts';
import { checkNotHeld } from './hold.ts';
import { contains, including, only } from './spans.ts';

const serialsSchema = z.object({
  last: z.int().min(0).max(MAX_SERIAL),
  /** The TCNs that requests to the command gave themselves, as ten digits of year and serial. */
  given: z.array(z.object({ first: z.int().min(0), last: z.int().min(0) })).optional(),
});
const serialFormat = jsonFormat(2, serialsSchema, 'station.counters-damaged');

type Serials = z.infer<typeof serialsSchema>;

function changeSerials(
  dataDir: string,
  mode: Mode,
  change: (kept: Serials) => Serials,
): Promise<Result<Serials>> {
  return changeSharedRecord(join(dataDir, mode, 'serials'), serialFormat, (kept) =>
    ok(change(kept ?? { last: 0 })),
  );
}

const serialOf = (digits: number): number => digits % (MAX_SERIAL + 1);

/** Steps over a serial that was given with any year. */
function advanced(serials: Serials, count: number): Serials {
  const given = (serials.given ?? []).map(({ first, last }) => ({
    first: serialOf(first),
    last: serialOf(last),
  }));
  let last = ((serials.last + count - 1) % MAX_SERIAL) + 1;
  while (contains(given, last)) last = (last % MAX_SERIAL) + 1;
  return { ...serials, last };
}

/** It never starts again at a new year, since a clock that is set back could bring the old one again. */
export async function skipSerials(dataDir: string, mode: Mode, count: number): Promise<Result<number>> {
  const changed = await changeSerials(dataDir, mode, (kept) => advanced(kept, count));
  return changed.ok ? ok(changed.value.last) : changed;
}

/** A number that is already on disk as used. */
export async function takeSerial(dataDir: string, mode: Mode = 'production'): Promise<Result<number>> {
  const free = await checkNotHeld(dataDir);
  return free.ok ? skipSerials(dataDir, mode, 1) : free;
}

/** Keeps a request's own TCN from being issued. Warns if it was given before, or may have been issued this year. */
export async function recordGivenTcn(dataDir: string, tcn: string, now: Date): Promise<Result<Problem[]>> {
  const digits = parseInt(tcn, 10);
  const serial = serialOf(digits);
  let isUsed = false;
  const changed = await changeSerials(dataDir, 'production', ({ last, given = [] }) => {
    isUsed = contains(given, digits) || (serial > 0 && serial <= last && tcn === serialTcn(now, serial));
    return { last, given: including(given, only(digits)) };
  });
  return changed.ok ? ok(isUsed ? [problem('numbers.tcn-used', { tcn })] : []) : changed;
}
