import { z } from 'zod';
import type {
  NumberOperations,
  NumbersView,
  Series,
  SeriesChange,
  SeriesView,
} from '../../../../core/contract/numbers.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { MODES } from '../../../../core/station/modes.ts';
import {
  changeDcns,
  changeTcns,
  dcnDay,
  sequencesOf,
  type Counters,
} from '../../../../services/numbers/counters.ts';
import { readHold, setHold } from '../../../../services/numbers/hold.ts';
import { changeCounters, readCounters, storedSeries } from '../../../../services/numbers/series.ts';
import { warningsAbout } from '../../../../services/numbers/warnings.ts';
import { readRoster } from '../../access/station-data.ts';
import type { Context, Shift } from '../context.ts';
import { nothing, text, type Entries } from '../entry.ts';

/** Those with counters, and those that the station's agencies could start. Training needs no range. */
async function seriesFor(context: Context, { dataKey }: Shift, other?: string): Promise<Result<Series[]>> {
  const roster = await readRoster(context, dataKey);
  if (!roster.ok) return roster;
  const agencies = [...(other ? [other] : []), ...roster.value.agencies.map(({ agency }) => agency)];
  const possible = agencies.flatMap((agency) => MODES.map((mode) => ({ agency, mode })));
  const all = [...possible, ...(await storedSeries(context.dataDir))].filter(
    ({ mode }) => mode !== 'training',
  );
  return ok([...new Map(all.map((series) => [`${series.agency} ${series.mode}`, series])).values()]);
}

async function readNumbers(
  context: Context,
  shift: Shift,
  { agency }: { agency?: string },
): Promise<Result<NumbersView>> {
  const hold = await readHold(context.dataDir);
  if (!hold.ok) return hold;
  const listed = await seriesFor(context, shift, agency);
  if (!listed.ok) return listed;
  const series: SeriesView[] = [];
  for (const each of listed.value) {
    const counters = await readCounters(context.dataDir, each, hold.value);
    if (!counters.ok) return counters;
    series.push({ ...each, ...sequencesOf(counters.value, dcnDay(context.now())) });
  }
  return ok({ series, heldSince: hold.value?.backupAt });
}

async function saveNumbers(
  { dataDir, now }: Context,
  _shift: Shift,
  { tcn, dcn, ...series }: SeriesChange,
): Promise<Result<SeriesView>> {
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  const day = dcnDay(now());
  const change = (counters: Counters): Result<Counters> => {
    const changed = changeTcns(counters, tcn);
    return changed.ok ? changeDcns(changed.value, dcn, day) : changed;
  };
  const saved = await changeCounters(dataDir, series, change, hold.value);
  return saved.ok ? ok({ ...series, ...sequencesOf(saved.value, day) }) : saved;
}

/** Counters that the backup lacked are first written as the administrator saw them. */
async function confirmNumbers(context: Context, shift: Shift): Promise<Result<null>> {
  const { dataDir } = context;
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  const listed = await seriesFor(context, shift);
  if (!listed.ok) return listed;
  for (const series of listed.value) {
    const kept = await changeCounters(dataDir, series, ok, hold.value);
    if (!kept.ok) return kept;
  }
  return setHold(dataDir, undefined);
}

const sequence = z.object({ first: z.number(), last: z.number(), used: z.int().optional() });
const aChange = z.object({ agency: text, mode: z.enum(MODES), tcn: sequence, dcn: sequence });

export const NUMBER_ENTRIES: Entries<NumberOperations> = {
  readNumbers: { access: 'administer', request: z.object({ agency: text.optional() }), handle: readNumbers },
  saveNumbers: { access: 'administer', request: aChange, handle: saveNumbers },
  confirmNumbers: { access: 'administer', request: nothing, handle: confirmNumbers },
  numberWarnings: {
    access: 'operator',
    request: nothing,
    handle: async ({ dataDir, now }, { settings: { agency }, mode }) =>
      ok(await warningsAbout(dataDir, { agency, mode }, now())),
  },
};
