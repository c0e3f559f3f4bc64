// What a station's leases amount to.

import type { LeaseView } from '../../core/contract/numbers.ts';
import { formatDate, localDate } from '../../core/dates.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { readMembership } from '../central/membership.ts';
import { dcnDay } from './counters.ts';
import { busiestDay, countLeft, readLeases, type Leases } from './lease-record.ts';
import { holderOf } from './leases.ts';
import { NO_NUMBERS, TCNS } from './sets.ts';

/** A warning covers this share of what the server last left the station with. */
const LOW_SHARE = 0.1;

const NOON = 12;

const daysFrom = (now: Date, days: number): Date =>
  new Date(now.getFullYear(), now.getMonth(), now.getDate() + days, NOON);

/** Counting today. */
function daysCovered(leases: Leases, now: Date): number {
  const byTcns = Math.ceil(countLeft(leases, TCNS) / Math.max(1, busiestDay(leases).tcns));
  let days = 0;
  while (days < byTcns && countLeft(leases, dcnDay(daysFrom(now, days))) > 0) days++;
  return days;
}

function warningsOf(leases: Leases, now: Date): Problem[] {
  const low = Object.entries({ tcns: TCNS, dcns: dcnDay(now) }).flatMap(([name, sequence]) => {
    const left = countLeft(leases, sequence);
    return left <= (leases.filled[sequence] ?? 0) * LOW_SHARE
      ? [problem(`leases.${name}-low`, { left })]
      : [];
  });
  return low.length === 0 && daysCovered(leases, now) <= 2 ? [problem('leases.days-low')] : low;
}

/** Undefined if the station has never leased in this mode. */
export async function viewLeases(
  dataDir: string,
  mode: Mode,
  now: Date,
): Promise<Result<{ view: LeaseView; warnings: Problem[] } | undefined>> {
  const read = await readLeases(dataDir, mode);
  if (!read.ok) return read;
  if (!read.value) return ok(undefined);
  const membership = await readMembership(dataDir);
  if (!membership.ok) return membership;
  const isCurrent = membership.value && holderOf(membership.value) === read.value.holder;
  const leases = isCurrent ? read.value : { ...read.value, left: NO_NUMBERS };
  const days = daysCovered(leases, now);
  const view = {
    agency: leases.agency,
    mode,
    tcns: countLeft(leases, TCNS),
    dcnsToday: countLeft(leases, dcnDay(now)),
    lastsUntil: days > 0 ? formatDate(localDate(daysFrom(now, days - 1))) : undefined,
    answeredAt: leases.answeredAt,
  };
  return ok({ view, warnings: membership.value ? warningsOf(leases, now) : [problem('leases.needs-code')] });
}
