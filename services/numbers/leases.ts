// A station's end of the exchange in which the agency's server leases it numbers.

import { X509Certificate } from 'node:crypto';
import { SIGN_IN_MODES } from '../../core/contract/session.ts';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import type { Numbers } from '../../core/station/number-sets.ts';
import type { CentralClient } from '../central/client.ts';
import { readMembership, type Membership } from '../central/membership.ts';
import { leaseAnswerSchema, MAX_DAYS } from '../central/protocol/leases.ts';
import { dcnDay, recentTcns, usedDcns } from './counters.ts';
import {
  allUsed,
  busiestDay,
  changeLeases,
  countLeft,
  readLeases,
  withAnswer,
  type Leases,
} from './lease-record.ts';
import { readCounters } from './series.ts';
import { numbersFrom, spansIn, TCNS, union } from './sets.ts';

/** How soon a station learns of a new day's numbers, or of some that were withdrawn. */
const ASK_EVERY_MS = 15 * 60_000;

/** The server fills a lease for longer than a week, so that this share of it still lasts one. */
const ASK_BELOW_SHARE = 0.75;

export interface Lessee {
  readonly dataDir: string;
  readonly mode: Mode;
  readonly agency: string;
  readonly holder: string;
}

export const holderOf = ({ cert }: Membership): string => new X509Certificate(cert).subject;

/** Either way round, as a clock may have been set back. */
export function isWithin(ms: number, instant: string | undefined, now: Date): boolean {
  return instant !== undefined && Math.abs(now.getTime() - Date.parse(instant)) < ms;
}

export function isDue(leases: Leases, now: Date, everyMs: number): boolean {
  const isLow = (sequence: string): boolean =>
    countLeft(leases, sequence) < (leases.filled[sequence] ?? 0) * ASK_BELOW_SHARE;
  return !isWithin(everyMs, leases.answeredAt, now) || [TCNS, dcnDay(now)].some(isLow);
}

/** After the first answer, only what a server that was restored needs to know. */
async function usedToReport(lessee: Lessee, leases: Leases, now: Date): Promise<Result<Numbers>> {
  const leased = allUsed(leases);
  const latestDays = [0, 1, 2].map((back) => dcnDay(new Date(now.getTime() - back * DAY_MS)));
  if (leases.serial > 0) return ok(numbersFrom(latestDays, (day) => spansIn(leased, day)));
  const read = await readCounters(lessee.dataDir, lessee);
  if (!read.ok) return read;
  const counters = read.value;
  const days = Object.keys({ ...counters.lastDcnByDay, ...counters.givenDcns }).sort();
  const counted = numbersFrom(days.slice(-(MAX_DAYS - Object.keys(leased.dcns).length)), (day) =>
    usedDcns(counters, day),
  );
  return ok(union(leased, { ...counted, tcns: [...recentTcns(counters)] }));
}

/** The ticket is on disk before it is sent, so that after a lost answer or a kill the same blocks come again. */
export async function askForLeases(
  lessee: Lessee,
  client: CentralClient,
  now: Date,
  { patienceMs, isAgain = false }: { patienceMs?: number; isAgain?: boolean } = {},
): Promise<Result<Leases>> {
  const { dataDir, mode, agency } = lessee;
  const before = await changeLeases(dataDir, mode, lessee);
  if (!before.ok) return before;
  const used = await usedToReport(lessee, before.value, now);
  if (!used.ok) return used;
  const { serial, receipt, ticket, left } = before.value;
  const needs = { day: dcnDay(now), busiestDay: busiestDay(before.value) };
  const body = { agency, serial, receipt, ticket, left, used: used.value, ...needs };
  const answer = await client.ask('POST', `/v1/leases?mode=${mode}`, leaseAnswerSchema, { body, patienceMs });
  if (!answer.ok) return answer;
  const after = await changeLeases(dataDir, mode, lessee, (leases) =>
    ok(leases.ticket === ticket ? withAnswer(leases, answer.value, now) : leases),
  );
  // A folder that was put back to an earlier state is first told to drop all that it holds.
  const isEmptied = after.ok && countLeft(after.value, TCNS) === 0 && !isAgain;
  return isEmptied ? askForLeases(lessee, client, now, { patienceMs, isAgain: true }) : after;
}

/** Keeps a week's numbers in both modes. While they last, it reads three files and asks nothing. */
export async function topUpLeases(
  dataDir: string,
  client: CentralClient,
  agency: string,
  now: Date,
): Promise<Result<null>> {
  const membership = await readMembership(dataDir);
  if (!membership.ok) return membership;
  if (!membership.value) return fail('central.no-certificate');
  const holder = holderOf(membership.value);
  for (const mode of SIGN_IN_MODES) {
    const read = await readLeases(dataDir, mode);
    if (!read.ok) return read;
    if (read.value?.holder === holder && !isDue(read.value, now, ASK_EVERY_MS)) continue;
    const asked = await askForLeases({ dataDir, mode, agency, holder }, client, now);
    if (!asked.ok) return asked;
  }
  return ok(null);
}
