// Leases an agency's TCNs in order, round and round (ICD 2.2.3).

import { sql, type Expression } from 'kysely';
import type { Range } from '../../core/contract/numbers.ts';
import { formatTcn, MAX_TCN_SEQUENCE, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { positionOfTcn, TCNS } from '../../services/numbers/sets.ts';
import { firstOf, including, only, sizeOf, without } from '../../services/numbers/spans.ts';
import type { Store } from '../database/store.ts';
import { END_OF_LEASE, freeIn, restedBy, touching, type Series } from './blocks.ts';
import { offsetOf, type Restore } from './restores.ts';

/** Far from 1 and 900001, where lone stations start, and from the round numbers at which people start a range. */
const FIRST = { production: 337_001, test: 837_001 };

/** What a station gets before it has used any: eight days of 100 enrolments and as many verifications, or its share. */
const UNEARNED = { most: 2200, least: 80, inAll: 40_000 };

/** Three quarters of this is still a week and a day. */
const DAYS_OF_USE = 11;
const MOST_AT_ONCE = 20_000;

/** The numbers that are looked over at a time. */
const STRIDE = 10_000;

/** More than 1,000 new stations are given together. */
const SKIPPED_BY_RESTORE = 250_000;
const SKIPPED_FURTHER = 100_000;

export function tcnsToGrant({
  left,
  busiest,
  stations,
}: Record<'left' | 'busiest' | 'stations', number>): number {
  const share = Math.min(UNEARNED.most, Math.floor(UNEARNED.inAll / stations));
  const target = Math.min(MOST_AT_ONCE, Math.max(UNEARNED.least, share, busiest * DAYS_OF_USE));
  return left < target * 0.75 ? target - left : 0;
}

interface Cursor {
  readonly next: number;
  readonly hasRolledOver: boolean;
}

function advanced({ next, hasRolledOver }: Cursor, count: number): Cursor {
  const wraps = next + count > MAX_TCN_SEQUENCE;
  return { next: next + count - (wraps ? MAX_TCN_SEQUENCE : 0), hasRolledOver: hasRolledOver || wraps };
}

const skippedBy = (restore: Restore): number =>
  restore.count === 0 ? 0 : SKIPPED_BY_RESTORE + offsetOf(restore) * SKIPPED_FURTHER;

/** A series that a restored database lacks may have been started after the backup was made. */
async function readCursor({ db }: Store, series: Series, restore: Restore): Promise<Cursor> {
  const kept = await db
    .selectFrom('tcnCursors')
    .select(['next', 'hasRolledOver'])
    .where((where) => where.and(series))
    .executeTakeFirst();
  return kept ?? advanced({ next: FIRST[series.mode], hasRolledOver: false }, skippedBy(restore));
}

async function writeCursor(
  { db }: Store,
  series: Series,
  cursor: Cursor & { shortAt?: Date },
): Promise<void> {
  await db
    .insertInto('tcnCursors')
    .values({ ...series, ...cursor })
    .onConflict((conflict) => conflict.columns(['agency', 'mode']).doUpdateSet(cursor))
    .execute();
}

function packetsHolding({ agency, mode }: Series, { first, last }: Range): Expression<boolean> {
  const [from, to] = [first, last].map((number) => formatTcn(numericAgency(agency)!, number));
  return sql<boolean>`holds_tcn and mode = ${mode} and tcn between ${from} and ${to}`;
}

/** Frees what has rested. */
async function reclaim({ db, now }: Store, series: Series, range: Range): Promise<void> {
  const rested = restedBy(now());
  await db
    .deleteFrom('numberBlocks')
    .where(touching({ ...series, sequence: TCNS }, range))
    .where(END_OF_LEASE, '<', rested)
    .execute();
  await db
    .updateTable('packets')
    .set({ holdsTcn: false })
    .where(packetsHolding(series, range))
    // One that was given up and never reached the RCMP can draw no reply.
    .where(
      sql<boolean>`(settled_at < ${rested} or state = 'bounced' and not is_doubtful and closed_at < ${rested})`,
    )
    .execute();
}

async function freeTcnsIn({ db }: Store, series: Series, range: Range): Promise<Range[]> {
  const free = await freeIn(db, { ...series, sequence: TCNS }, range);
  if (free.length === 0) return free;
  const held = await db.selectFrom('packets').select('tcn').where(packetsHolding(series, range)).execute();
  return without(free, including(held.map(({ tcn }) => only(positionOfTcn(tcn).number))));
}

/** Fewer than `count` only if a whole round finds no more. */
export async function chooseTcns(
  store: Store,
  series: Series,
  count: number,
  restore: Restore,
): Promise<Range[]> {
  if (count === 0) return [];
  let cursor = await readCursor(store, series, restore);
  const chosen: Range[] = [];
  for (let passed = 0, stride = count; sizeOf(chosen) < count && passed < MAX_TCN_SEQUENCE; stride = STRIDE) {
    const size = Math.min(stride, MAX_TCN_SEQUENCE - passed, MAX_TCN_SEQUENCE - cursor.next + 1);
    const range = { first: cursor.next, last: cursor.next + size - 1 };
    if (cursor.hasRolledOver) await reclaim(store, series, range);
    chosen.push(...firstOf(await freeTcnsIn(store, series, range), count - sizeOf(chosen)));
    cursor = advanced(cursor, sizeOf(chosen) < count ? size : chosen.at(-1)!.last - range.first + 1);
    passed += size;
  }
  await writeCursor(store, series, { ...cursor, ...(sizeOf(chosen) < count && { shortAt: store.now() }) });
  return chosen;
}

/** Passes over what may have been leased since the backup, and frees it as those leases did, for their packets' sake. */
export async function skipTcns(store: Store, series: Series, restore: Restore): Promise<void> {
  const from = await readCursor(store, series, restore);
  const to = advanced(from, skippedBy(restore));
  const wraps = to.next < from.next;
  if (from.hasRolledOver)
    await reclaim(store, series, { first: from.next, last: wraps ? MAX_TCN_SEQUENCE : to.next });
  if (wraps) await reclaim(store, series, { first: 1, last: to.next });
  await writeCursor(store, series, to);
}
