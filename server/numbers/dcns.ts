// Shares out each day's 9,999 DCNs.

import type { Range } from '../../core/contract/numbers.ts';
import { DAY_MS, dayOfYear, utcDate } from '../../core/dates.ts';
import { MAX_DCN_SEQUENCE } from '../../core/profiles/rcmp/control-numbers.ts';
import { firstOf, sizeOf, within } from '../../services/numbers/spans.ts';
import type { Database } from '../database/schema.ts';
import { freeIn, type Sequence } from './blocks.ts';
import { isClosed, offsetOf, type Restore } from './restores.ts';

/** A station's date is within a day of UTC's, and it holds a week and a day from its own. */
export const DAYS_AHEAD = 9;

/** For a request that gives an earlier date, and for a correction, which keeps its DCN (ICD 2.2.5). */
export const DAYS_KEPT = 366;

/** Lone stations count here. It is leased only after a restore, when any other number may be held unknown to us. */
const RESERVE = { first: 1, last: 999 };
const ORDINARY = { first: 1000, last: MAX_DCN_SEQUENCE };

/** What a station gets for a day before it has used any: a busy day's, or enough to leave room for 1,000 stations. */
const UNEARNED = { most: 120, least: 4, shareOfAll: 1 / 3 };
const MARGIN_OVER_BUSIEST = 1.5;

/** Of a day still to come, for whoever runs out on it. */
const SHARE_KEPT_BACK = 0.05;

/** No request gets more than this share of what is free. */
const SHARE_AT_ONCE = 0.25;

export function dayAfter(now: Date, days: number): string {
  const date = utcDate(new Date(now.getTime() + days * DAY_MS));
  return String((date.year - 1900) * 1000 + dayOfYear(date));
}

export function daysLeased(now: Date): string[] {
  return Array.from({ length: DAYS_AHEAD + 2 }, (_, index) => dayAfter(now, index - 1));
}

export const leasableOn = (day: string, restore: Restore): Range =>
  isClosed(restore, day) ? RESERVE : ORDINARY;

interface Need {
  readonly left: number;
  readonly used: number;
  readonly busiest: number;
  /** Of its agency. */
  readonly stations: number;
  /** `past` is a day before the station's own, or one that a request gave. */
  readonly day: 'coming' | 'current' | 'past';
}

export function dcnsToGrant({ left, used, busiest, stations, day }: Need, free: number, all: number): number {
  const pool = all * UNEARNED.shareOfAll;
  const share = Math.min(UNEARNED.most, pool / stations, (free - (all - pool)) * SHARE_AT_ONCE);
  const forDay = day === 'past' ? 0 : Math.max(share, busiest * MARGIN_OVER_BUSIEST);
  const target = Math.max(UNEARNED.least, Math.floor(forDay) - used);
  if (left >= target * 0.75) return 0;
  const room = Math.max(0, day === 'coming' ? free - all * SHARE_KEPT_BACK : free);
  return Math.floor(Math.min(target - left, room, Math.max(UNEARNED.least, room * SHARE_AT_ONCE)));
}

const mirrored = ({ first, last }: Range): Range => ({ first: -last, last: -first });

/** From the top down, which is farthest from where lone stations count. */
export async function chooseDcns(
  db: Database,
  sequence: Sequence,
  need: Need,
  restore: Restore,
): Promise<Range[]> {
  const range = leasableOn(sequence.sequence, restore);
  const all = sizeOf([range]);
  if (dcnsToGrant(need, all, all) === 0) return [];
  const free = await freeIn(db, sequence, range);
  const top = range.last - (range === RESERVE ? Math.floor(all * offsetOf(restore)) : 0);
  const inOrder = [
    { ...range, last: top },
    { ...range, first: top + 1 },
  ].flatMap((part) => within([part], free).reverse());
  return firstOf(inOrder.map(mirrored), dcnsToGrant(need, sizeOf(free), all)).map(mirrored);
}
