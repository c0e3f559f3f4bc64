// Where the counters of each agency and mode are kept.

import { join } from 'node:path';
import type { Series } from '../../core/contract/numbers.ts';
import { agencyOfNumber, MAX_TCN_SEQUENCE, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { MODES } from '../../core/station/modes.ts';
import { namesIn } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';
import { changeSharedRecord, readSharedRecord } from '../disk/shared-record.ts';
import { countersSchema, UNUSED, type Counters } from './counters.ts';
import { movedForward, type Hold } from './hold.ts';

const FOLDER = 'control-numbers';
const countersFormat = jsonFormat(2, countersSchema, 'station.counters-damaged');

function folderOf(dataDir: string, { agency, mode }: Series): Result<string> {
  const prefix = numericAgency(agency);
  return prefix ? ok(join(dataDir, mode, FOLDER, prefix)) : fail('station.bad-agency', { agency });
}

/** Far from production's, so that a test's reply, carried to the wrong mode, matches no real case. */
const TEST_TCNS = { first: 900_001, last: MAX_TCN_SEQUENCE };

/** A series that a restored backup lacks may have been started after the backup was made. */
function startingCounters({ mode }: Series, hold: Hold | undefined): Counters {
  const unused = mode === 'test' ? { ...UNUSED, tcnRange: TEST_TCNS } : UNUSED;
  return hold ? movedForward(unused, hold) : unused;
}

export async function storedSeries(dataDir: string): Promise<Series[]> {
  const byMode = MODES.map(async (mode) => {
    const names = await namesIn(join(dataDir, mode, FOLDER));
    return names.flatMap((name) => agencyOfNumber(name) ?? []).map((agency) => ({ agency, mode }));
  });
  return (await Promise.all(byMode)).flat();
}

export async function readCounters(dataDir: string, series: Series, hold?: Hold): Promise<Result<Counters>> {
  const folder = folderOf(dataDir, series);
  const read = folder.ok ? await readSharedRecord(folder.value, countersFormat) : folder;
  return read.ok ? ok(read.value ?? startingCounters(series, hold)) : read;
}

export async function changeCounters(
  dataDir: string,
  series: Series,
  change: (counters: Counters) => Result<Counters>,
  hold?: Hold,
): Promise<Result<Counters>> {
  const folder = folderOf(dataDir, series);
  if (!folder.ok) return folder;
  return changeSharedRecord(folder.value, countersFormat, (kept) =>
    change(kept ?? startingCounters(series, hold)),
  );
}
