import { z } from 'zod';
import type {
  LeaseView,
  NUMBER_OPERATIONS,
  Sequence,
  Series,
  SeriesView,
} from '../../../../core/contract/numbers.ts';
import { SIGN_IN_MODES } from '../../../../core/contract/session.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { MODES } from '../../../../core/station/modes.ts';
import {
  changeDcns,
  changeTcns,
  dcnDay,
  sequencesOf,
  type Counters,
} from '../../../../services/numbers/counters.ts';
import { readHold, setHold } from '../../../../services/numbers/hold.ts';
import { viewLeases } from '../../../../services/numbers/lease-view.ts';
import { changeCounters, readCounters, storedSeries } from '../../../../services/numbers/series.ts';
import { warningsAbout } from '../../../../services/numbers/warnings.ts';
import { readStationData } from '../../access/station-data.ts';
import type { Context, HostSession } from '../context.ts';
import { nothing, text, type Entries, type HandlerOf } from '../entry.ts';

/** Those with counters, and those that the station's agencies could start. Training needs no range. */
async function seriesFor(
  context: Context,
  { dataKey }: HostSession,
  other?: string,
): Promise<Result<Series[]>> {
  const station = await readStationData(context, dataKey);
  if (!station.ok) return station;
  const agencies = [...(other ? [other] : []), ...station.value.agencies.map(({ agency }) => agency)];
  const possible = agencies.flatMap((agency) => MODES.map((mode) => ({ agency, mode })));
  const all = [...possible, ...(await storedSeries(context.dataDir))].filter(
    ({ mode }) => mode !== 'training',
  );
  return ok([...new Map(all.map((series) => [`${series.agency} ${series.mode}`, series])).values()]);
}

async function leasesOf({ dataDir, now }: Context): Promise<Result<LeaseView[]>> {
  const views: LeaseView[] = [];
  for (const mode of SIGN_IN_MODES) {
    const leased = await viewLeases(dataDir, mode, now());
    if (!leased.ok) return leased;
    if (leased.value) views.push(leased.value.view);
  }
  return ok(views);
}

const isLeased = (views: readonly LeaseView[], { agency }: Series): boolean =>
  views.some((view) => view.agency === agency);

const readNumbers: HandlerOf<'readNumbers'> = async (context, session, { agency }) => {
  const hold = await readHold(context.dataDir);
  if (!hold.ok) return hold;
  const listed = await seriesFor(context, session, agency);
  if (!listed.ok) return listed;
  const leases = await leasesOf(context);
  if (!leases.ok) return leases;
  const series: SeriesView[] = [];
  for (const each of listed.value.filter((one) => !isLeased(leases.value, one))) {
    const counters = await readCounters(context.dataDir, each, hold.value);
    if (!counters.ok) return counters;
    series.push({ ...each, ...sequencesOf(counters.value, dcnDay(context.now())) });
  }
  return ok({ series, leases: leases.value, heldSince: hold.value?.backupAt });
};

const saveNumbers: HandlerOf<'saveNumbers'> = async (context, _session, { tcn, dcn, ...series }) => {
  const { dataDir, now } = context;
  const leases = await leasesOf(context);
  if (!leases.ok) return leases;
  if (isLeased(leases.value, series)) return fail('leases.no-ranges', { agency: series.agency });
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  const day = dcnDay(now());
  const change = (counters: Counters): Result<Counters> => {
    const changed = changeTcns(counters, tcn);
    return changed.ok ? changeDcns(changed.value, dcn, day) : changed;
  };
  const saved = await changeCounters(dataDir, series, change, hold.value);
  return saved.ok ? ok({ ...series, ...sequencesOf(saved.value, day) }) : saved;
};

/** Counters that the backup lacked are first written as the administrator saw them. */
const confirmNumbers: HandlerOf<'confirmNumbers'> = async (context, session) => {
  const { dataDir } = context;
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  const listed = await seriesFor(context, session);
  if (!listed.ok) return listed;
  for (const series of listed.value) {
    const kept = await changeCounters(dataDir, series, ok, hold.value);
    if (!kept.ok) return kept;
  }
  return setHold(dataDir, undefined);
};

const spanOf = ({ first, last, used }: Sequence): string => `${first}–${last} (${used})`;

const sequence = z.object({ first: z.number(), last: z.number(), used: z.int().optional() });
const aChange = z.object({ agency: text, mode: z.enum(MODES), tcn: sequence, dcn: sequence });

export const NUMBER_ENTRIES: Entries<typeof NUMBER_OPERATIONS> = {
  readNumbers: {
    access: 'administer',
    request: z.object({ agency: text.optional() }),
    audit: 'none',
    handle: readNumbers,
  },
  saveNumbers: {
    access: 'administer',
    request: aChange,
    audit: {
      action: 'save-numbers',
      describe: (_request, { agency, mode, tcn, dcn }) => ({
        details: { agency, series: mode, tcns: spanOf(tcn), dcns: spanOf(dcn) },
      }),
    },
    handle: saveNumbers,
  },
  confirmNumbers: {
    access: 'administer',
    request: nothing,
    audit: 'confirm-numbers',
    handle: confirmNumbers,
  },
  numberWarnings: {
    access: 'operator',
    request: nothing,
    audit: 'none',
    handle: async ({ dataDir, now }, { settings: { agency }, mode }) =>
      ok(await warningsAbout(dataDir, { agency, mode }, now())),
  },
};
