// The serial numbers in the TCNs of requests to partners. One series serves every partner and both profiles.

import { join } from 'node:path';
import { z } from 'zod';
import { MAX_SERIAL } from '../../core/profiles/serial-tcn.ts';
import { ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { jsonFormat } from '../station/disk/formats.ts';
import { changeSharedRecord } from '../station/disk/shared-record.ts';
import { checkNotHeld } from './hold.ts';

const serialFormat = jsonFormat(
  1,
  z.object({ last: z.int().min(1).max(MAX_SERIAL) }),
  'station.counters-damaged',
);

/** It never starts again at a new year, since a clock that is set back could bring the old one again. */
export async function skipSerials(dataDir: string, mode: Mode, count: number): Promise<Result<number>> {
  const changed = await changeSharedRecord(join(dataDir, mode, 'serials'), serialFormat, (kept) =>
    ok({ last: (((kept?.last ?? 0) + count - 1) % MAX_SERIAL) + 1 }),
  );
  return changed.ok ? ok(changed.value.last) : changed;
}

/** A number that is already on disk as used. */
export async function takeSerial(dataDir: string, mode: Mode = 'production'): Promise<Result<number>> {
  const free = await checkNotHeld(dataDir);
  return free.ok ? skipSerials(dataDir, mode, 1) : free;
}
