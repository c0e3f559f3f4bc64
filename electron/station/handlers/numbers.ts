import { z } from 'zod';
import type {
  NumberOperations,
  NumbersView,
  Series,
  SeriesChange,
  SeriesView,
} from '../../../core/contract/numbers.ts';
import { ok, type Result } from '../../../core/result.ts';
import { MODES } from '../../../core/station/modes.ts';
import { changeDcns, changeTcns, dcnDay, sequencesOf, type Counters } from '../../numbers/counters.ts';
import { readHold, setHold } from '../../numbers/hold.ts';
import { changeCounters, readCounters, storedSeries } from '../../numbers/series.ts';
import { warningsAbout } from '../../numbers/warnings.ts';
import type { Context, Shift } from '../context.ts';
import { nothing, text, type Entries } from '../entry.ts';

/** Those with counters, and those that the agencies could start. Nothing sent in training needs a range. */
async function seriesFor(dataDir: string, agencies: readonly string[]): Promise<Series[]> {
  const possible = agencies.flatMap((agency) => MODES.map((mode) => ({ agency, mode })));
  const all = [...possible, ...(await storedSeries(dataDir))].filter(({ mode }) => mode !== 'training');
  return [...new Map(all.map((series) => [`${series.agency} ${series.mode}`, series])).values()];
}

async function readNumbers(
  { dataDir, now }: Context,
  { settings }: Shift,
  { agency = settings.agency }: { agency?: string },
): Promise<Result<NumbersView>> {
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  const series: SeriesView[] = [];
  for (const each of await seriesFor(dataDir, [agency, settings.agency])) {
    const counters = await readCounters(dataDir, each, hold.value);
    if (!counters.ok) return counters;
    series.push({ ...each, ...sequencesOf(counters.value, dcnDay(now())) });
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
async function confirmNumbers({ dataDir }: Context, { settings }: Shift): Promise<Result<null>> {
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  for (const series of await seriesFor(dataDir, [settings.agency])) {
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
