// The server's end of the exchange in which a station is leased numbers. It is one transaction.

import type { Range } from '../../core/contract/numbers.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Numbers } from '../../core/station/number-sets.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { LeaseAnswer, LeaseRequest } from '../../services/central/protocol/leases.ts';
import {
  narrowed,
  NO_NUMBERS,
  numbersFrom,
  sequencesIn,
  spansIn,
  TCNS,
  union,
} from '../../services/numbers/sets.ts';
import { sizeOf, within } from '../../services/numbers/spans.ts';
import { record } from '../audit/record.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';
import { addBlocks, freeIn, lockOf, withdraw, type Series } from './blocks.ts';
import { chooseDcns, dayAfter, DAYS_AHEAD, DAYS_KEPT, daysLeased } from './dcns.ts';
import { isRestored, noteRollback } from './origin.ts';
import { LATEST_RESTORE, type Restore } from './restores.ts';
import { chooseTcns, tcnsToGrant } from './tcns.ts';

interface Exchange {
  readonly store: Store;
  readonly series: Series;
  readonly stationId: string;
  readonly request: LeaseRequest;
  readonly restore: Restore;
}

function spansToKeep(numbers: Numbers, now: Date): [string, Range][] {
  return sequencesIn(numbers)
    .filter((sequence) => sequence === TCNS || sequence >= dayAfter(now, -DAYS_KEPT))
    .flatMap((sequence) => spansIn(numbers, sequence).map((span): [string, Range] => [sequence, span]));
}

/** What it used before joining becomes nobody's, so that its queued packets pass, and so do those of another that used it. */
async function noteUsedBefore({ store, series, stationId, request }: Exchange): Promise<void> {
  const spans = spansToKeep(request.used, store.now());
  for (const [sequence, span] of spans) await withdraw(store.db, { ...series, sequence }, span, store.now());
  const details = { series: series.mode, count: sizeOf(spans.map(([, span]) => span)) };
  if (spans.length > 0)
    await record(store, { action: 'reportNumbers', stationId, agency: series.agency, details });
}

/** Takes the station's word for the leases that a restore lost, where nobody else has the numbers. */
async function noteLostLeases({ store: { db, now }, series, stationId, request }: Exchange): Promise<void> {
  for (const [name, span] of spansToKeep(union(request.left, request.used), now())) {
    const sequence = { ...series, sequence: name };
    await addBlocks(db, sequence, await freeIn(db, sequence, span), {
      stationId,
      ticket: null,
      endedAt: null,
    });
  }
}

/** What is still the station's of what it has left, and what this ticket got before. Spent blocks of TCNs end here. */
async function holdings(
  { store: { db, now }, series, stationId, request }: Exchange,
  sequences: string[],
): Promise<Pick<LeaseAnswer, 'kept' | 'granted'>> {
  const own = { ...series, stationId };
  const blocks = await db
    .selectFrom('numberBlocks')
    .select(['sequence', 'first', 'last', 'ticket'])
    .where((where) => where.and(own))
    .where('sequence', 'in', sequences)
    .where('endedAt', 'is', null)
    .execute();
  const numbersIn = (some: typeof blocks): Numbers =>
    union(numbersFrom(sequences, (name) => some.filter(({ sequence }) => sequence === name)));
  const isRepeat = ({ ticket }: (typeof blocks)[number]): boolean => ticket === request.ticket;
  const left = spansIn(request.left, TCNS);
  const spent = blocks
    .filter((block) => block.sequence === TCNS && !isRepeat(block) && within([block], left).length === 0)
    .map(({ last }) => last);
  if (spent.length > 0)
    await db
      .updateTable('numberBlocks')
      .set({ endedAt: now() })
      .where((where) => where.and({ ...own, sequence: TCNS }))
      .where('last', 'in', spent)
      .execute();
  return {
    kept: narrowed(request.left, within, numbersIn(blocks)),
    granted: numbersIn(blocks.filter(isRepeat)),
  };
}

async function countStations({ db }: Store, agency: string): Promise<number> {
  const { count } = await db
    .selectFrom('stations')
    .select(({ fn }) => fn.countAll().as('count'))
    .where('agency', '=', agency)
    .where('joins', '>', 0)
    .where('revokedAt', 'is', null)
    .executeTakeFirstOrThrow();
  return Math.max(1, Number(count));
}

async function fill(exchange: Exchange): Promise<Pick<LeaseAnswer, 'kept' | 'granted'>> {
  const { store, series, stationId, request, restore } = exchange;
  const [now, { day: current, busiestDay, ticket }] = [store.now(), request];
  const isLeasable = current >= dayAfter(now, -DAYS_KEPT) && current <= dayAfter(now, DAYS_AHEAD);
  const usual = daysLeased(now);
  const sequences = [...new Set([TCNS, ...usual, ...(isLeasable ? [current] : [])])];
  const { kept, granted } = await holdings(exchange, sequences);
  const held = union(kept, granted);
  const stations = await countStations(store, series.agency);

  function choose(sequence: string): Promise<Range[]> {
    const need = { left: sizeOf(spansIn(held, sequence)), stations };
    if (sequence === TCNS)
      return chooseTcns(store, series, tcnsToGrant({ ...need, busiest: busiestDay.tcns }), restore);
    const isPast = !usual.includes(sequence) || (sequence < current && sequence === usual[0]);
    const day = isPast ? 'past' : sequence === current ? 'current' : 'coming';
    const use = { used: sizeOf(spansIn(request.used, sequence)), busiest: busiestDay.dcns };
    return chooseDcns(store.db, { ...series, sequence }, { ...need, ...use, day }, restore);
  }

  const added = new Map<string, Range[]>();
  for (const sequence of sequences) {
    added.set(sequence, await choose(sequence));
    await addBlocks(store.db, { ...series, sequence }, added.get(sequence)!, {
      stationId,
      ticket,
      endedAt: null,
    });
  }
  return {
    kept,
    granted: union(
      granted,
      numbersFrom(sequences, (sequence) => added.get(sequence)!),
    ),
  };
}

export function lease(
  outer: Store,
  { id: stationId, agency, joins }: Caller,
  mode: LinkMode,
  request: LeaseRequest,
): Promise<Result<LeaseAnswer>> {
  const series = { agency, mode };
  return atomically(outer.db, async (db) => {
    const store = { ...outer, db };
    await takeTurn(db, lockOf(series));
    if (await isRestored(store)) return fail('central.unavailable');
    const restore = await LATEST_RESTORE.read(store);
    const receiptFor = (serial: number): string =>
      store.keys.hash('lease', [stationId, joins, mode, restore.id, serial].join()).toString('base64url');
    const turnAfter = (serial: number): Omit<LeaseAnswer, 'kept' | 'granted'> => ({
      serial: serial + 1,
      receipt: receiptFor(serial + 1),
      now: store.now().toISOString(),
    });

    const { serial, ticket } = request;
    const latest = await db
      .selectFrom('lessees')
      .selectAll()
      .where((where) => where.and({ stationId, mode, joins }))
      .executeTakeFirst();
    const known = latest?.serial ?? -1;
    // It has an answer that the database never gave, so the database has gone back in time.
    if (serial > known + 1 && request.receipt === receiptFor(serial)) {
      await noteRollback(store);
      return fail('central.unavailable');
    }

    const exchange = { store, series, stationId, request, restore };
    if (serial === 0) await noteUsedBefore(exchange);
    // A request that was overtaken, whose answer will be ignored, or a folder that has gone back in time.
    if (serial <= known && ticket !== latest?.ticket)
      return ok({ ...turnAfter(known), kept: NO_NUMBERS, granted: NO_NUMBERS });
    if (restore.id !== (latest?.restoreId ?? '')) await noteLostLeases(exchange);

    const asked = { joins, serial, ticket, restoreId: restore.id, askedAt: store.now() };
    await db
      .insertInto('lessees')
      .values({ stationId, mode, ...asked })
      .onConflict((conflict) => conflict.columns(['stationId', 'mode']).doUpdateSet(asked))
      .execute();
    await db
      .deleteFrom('numberBlocks')
      .where((where) => where.and(series))
      .where('sequence', '<', dayAfter(store.now(), -DAYS_KEPT))
      .execute();
    return ok({ ...turnAfter(serial), ...(await fill(exchange)) });
  });
}
