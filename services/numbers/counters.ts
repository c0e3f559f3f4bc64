// The arithmetic of one agency's counters in one mode.

import { z } from 'zod';
import type { Range, SequenceChange, SeriesView } from '../../core/contract/numbers.ts';
import { formatDcn, MAX_DCN_SEQUENCE, MAX_TCN_SEQUENCE } from '../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { daySchema, dcnRange, tcnRange } from '../../core/station/number-sets.ts';
import { DCN_DATE_LENGTH } from './sets.ts';
import { contains, gapsIn, including, only, sizeOf, within, type Spans } from './spans.ts';

const RECENT_TCNS = 100_000;

export const countersSchema = z.object({
  lastTcn: z.int().min(0).max(MAX_TCN_SEQUENCE),
  /** Every day is remembered, since a clock that is set back or corrected can bring any day again. */
  lastDcnByDay: z.record(daySchema, z.int().min(1).max(MAX_DCN_SEQUENCE)),
  tcnRange: tcnRange.default({ first: 1, last: MAX_TCN_SEQUENCE }),
  dcnRange: dcnRange.default({ first: 1, last: MAX_DCN_SEQUENCE }),
  /** Every TCN ever used, in whatever range. Without it, those up to `lastTcn`. */
  usedTcns: z.array(tcnRange).optional(),
  /** By day, the sequences that requests to the command gave themselves. They may lie far ahead of the counter. */
  givenDcns: z.record(daySchema, z.array(dcnRange)).optional(),
});

export type Counters = z.infer<typeof countersSchema>;

export const UNUSED: Counters = countersSchema.parse({ lastTcn: 0, lastDcnByDay: {} });

export function dcnDay(date: Date): string {
  return formatDcn('', date, 1).slice(0, DCN_DATE_LENGTH);
}

function usedTcns({ usedTcns: spans, lastTcn }: Counters): Spans {
  return spans ?? (lastTcn > 0 ? [{ first: 1, last: lastTcn }] : []);
}

/** The TCNs before the next rollover. None is used again while the range has one that never was. */
function comingTcns(counters: Counters): Range[] {
  const { tcnRange: range, lastTcn } = counters;
  const fresh = gapsIn(range, usedTcns(counters));
  return fresh.length > 0 ? fresh : gapsIn(range, [{ first: 1, last: lastTcn }]);
}

/** Counts every TCN of the range up to `lastTcn` as used. */
function withTcnsUsed(counters: Counters, lastTcn: number): Counters {
  const used = including(usedTcns(counters), { first: counters.tcnRange.first, last: lastTcn });
  return { ...counters, lastTcn, usedTcns: used };
}

/** The TCN rolls over (ICD 2.2.3), within its range so as to stay clear of other stations'. */
export function nextTcn(counters: Counters): Counters {
  return withTcnsUsed(counters, (comingTcns(counters)[0] ?? counters.tcnRange).first);
}

/** Passes over `count` TCNs, but no more than half of those left, since a rollover would undo it. */
export function skipTcns(counters: Counters, count: number): Counters {
  const coming = comingTcns(counters);
  const spans = coming.length > 0 ? coming : [counters.tcnRange];
  let remaining = Math.min(count, Math.ceil(sizeOf(spans) / 2));
  for (const span of spans) {
    if (remaining <= sizeOf([span])) return withTcnsUsed(counters, span.first + remaining - 1);
    remaining -= sizeOf([span]);
  }
  return counters;
}

function comingDcns({ dcnRange: range, lastDcnByDay, givenDcns }: Counters, day: string): Range[] {
  return gapsIn(range, including(givenDcns?.[day] ?? [], { first: 0, last: lastDcnByDay[day] ?? 0 }));
}

function dcnsLeft(counters: Counters, day: string): number {
  return sizeOf(comingDcns(counters, day));
}

function withDcnsUsed(counters: Counters, day: string, lastDcn: number): Counters {
  return { ...counters, lastDcnByDay: { ...counters.lastDcnByDay, [day]: lastDcn } };
}

/** The DCN may not roll over, as each must be unique (ICD 4.2, 2.800). */
export function nextDcn(counters: Counters, day: string): Result<Counters> {
  const [coming] = comingDcns(counters, day);
  if (!coming) return fail('station.no-dcn-left', { limit: counters.dcnRange.last });
  return ok(withDcnsUsed(counters, day, coming.first));
}

export function hasUsedTcn(counters: Counters, sequence: number): boolean {
  return contains(usedTcns(counters), sequence);
}

/** The counter itself stays where it is, and steps over this number when it comes to it. */
export function withGivenTcn(counters: Counters, sequence: number): Counters {
  return { ...counters, usedTcns: including(usedTcns(counters), only(sequence)) };
}

/** Counters that have gone most of the way round tell only of their latest, or would leave a server nothing to lease. */
export function recentTcns(counters: Counters): Spans {
  const [used, last] = [usedTcns(counters), counters.lastTcn];
  return sizeOf(used) < MAX_TCN_SEQUENCE / 2 ? used : within(used, [{ first: last - RECENT_TCNS, last }]);
}

export function usedDcns({ dcnRange: range, lastDcnByDay, givenDcns }: Counters, day: string): Spans {
  const last = lastDcnByDay[day];
  const issued = last ? [{ first: range.first <= last ? range.first : 1, last }] : [];
  return including(givenDcns?.[day] ?? [], ...issued);
}

export function hasUsedDcn(counters: Counters, day: string, sequence: number): boolean {
  return contains(usedDcns(counters, day), sequence);
}

export function withGivenDcn(counters: Counters, day: string, sequence: number): Counters {
  // A DCN may end in 0000, but the station issues none that does.
  if (sequence === 0) return counters;
  const spans = including(counters.givenDcns?.[day] ?? [], only(sequence));
  return { ...counters, givenDcns: { ...counters.givenDcns, [day]: spans } };
}

/** Passes over `count` DCNs of each day, but no more than half of those left, so that work can go on. */
export function skipDcns(counters: Counters, days: readonly string[], count: number): Counters {
  const lastDcnByDay = { ...counters.lastDcnByDay };
  for (const day of days) {
    const left = dcnsLeft(counters, day);
    if (left > 0) lastDcnByDay[day] = counters.dcnRange.last - left + Math.min(count, Math.ceil(left / 2));
  }
  return { ...counters, lastDcnByDay };
}

export function sequencesOf(counters: Counters, day: string): Pick<SeriesView, 'tcn' | 'dcn'> {
  return {
    tcn: { ...counters.tcnRange, used: counters.lastTcn, left: sizeOf(comingTcns(counters)) },
    dcn: { ...counters.dcnRange, used: counters.lastDcnByDay[day] ?? 0, left: dcnsLeft(counters, day) },
  };
}

function raiseProblem(name: string, range: Range, from: number, to: number): Result<never> | undefined {
  const least = from <= range.last ? Math.max(from, range.first) : range.first;
  if (to >= least && to <= range.last) return undefined;
  return fail(`numbers.bad-${name}-counter`, { least, last: range.last });
}

export function changeTcns(counters: Counters, { used, ...range }: SequenceChange): Result<Counters> {
  if (!tcnRange.safeParse(range).success) return fail('numbers.bad-tcn-range', { max: MAX_TCN_SEQUENCE });
  const isMoved = range.first !== counters.tcnRange.first || range.last !== counters.tcnRange.last;
  if (isMoved && gapsIn(range, usedTcns(counters)).length === 0) return fail('numbers.range-used', range);
  const moved = { ...counters, tcnRange: range };
  if (used === undefined) return ok(moved);
  return raiseProblem('tcn', range, counters.lastTcn, used) ?? ok(withTcnsUsed(moved, used));
}

export function changeDcns(
  counters: Counters,
  { used, ...range }: SequenceChange,
  day: string,
): Result<Counters> {
  if (!dcnRange.safeParse(range).success) return fail('numbers.bad-dcn-range', { max: MAX_DCN_SEQUENCE });
  const moved = { ...counters, dcnRange: range };
  if (used === undefined) return ok(moved);
  const before = counters.lastDcnByDay[day] ?? 0;
  return raiseProblem('dcn', range, before, used) ?? ok(withDcnsUsed(moved, day, Math.max(before, used)));
}
