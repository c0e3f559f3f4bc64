// What a station holds from its agency's server in one mode, and where that is kept.

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { daySchema, numbersSchema, type Numbers } from '../../core/station/number-sets.ts';
import { turnSchema, type LeaseAnswer } from '../central/protocol/leases.ts';
import { jsonFormat } from '../disk/formats.ts';
import { changeSharedRecord, readSharedRecord } from '../disk/shared-record.ts';
import { dcnDay } from './counters.ts';
import {
  narrowed,
  NO_NUMBERS,
  numbersFrom,
  sequencesIn,
  spansIn,
  TCNS,
  union,
  type Position,
} from './sets.ts';
import { only, sizeOf, within, without } from './spans.ts';

/** Less than the server waits before it leases a TCN again. */
const DAYS_REMEMBERED = 28;

const leasesSchema = turnSchema.extend({
  agency: z.string(),
  /** The name in the certificate. A station that joins anew has another, and starts with nothing. */
  holder: z.string(),
  ticket: z.uuid(),
  left: numbersSchema,
  /** By sequence, how many were left when the server last answered. */
  filled: z.record(z.string(), z.int()),
  /** By the day on which they were taken or given. */
  used: z.record(daySchema, numbersSchema),
  answeredAt: z.iso.datetime().optional(),
  failedAt: z.iso.datetime().optional(),
});

export type Leases = z.infer<typeof leasesSchema>;

const leasesFormat = jsonFormat(1, leasesSchema, 'station.counters-damaged');
const folderOf = (dataDir: string, mode: Mode): string => join(dataDir, mode, 'leases');

export function readLeases(dataDir: string, mode: Mode): Promise<Result<Leases | undefined>> {
  return readSharedRecord(folderOf(dataDir, mode), leasesFormat);
}

function emptyLeases(holder: string, agency: string, used: Leases['used'] = {}): Leases {
  return { agency, holder, serial: 0, receipt: '', ticket: randomUUID(), left: NO_NUMBERS, filled: {}, used };
}

/** Whatever another holder left unused is dropped, as it may have been used since on another machine. */
export function changeLeases(
  dataDir: string,
  mode: Mode,
  { holder, agency }: Pick<Leases, 'holder' | 'agency'>,
  change: (leases: Leases) => Result<Leases> = ok,
): Promise<Result<Leases>> {
  return changeSharedRecord(folderOf(dataDir, mode), leasesFormat, (kept) => {
    const own = kept?.agency === agency ? kept : undefined;
    return change(own?.holder === holder ? own : emptyLeases(holder, agency, own?.used));
  });
}

/** Keeps the agency and what was used, so that the station waits for new leases and then reports the old. */
export async function dropLeases(dataDir: string, mode: Mode): Promise<Result<unknown>> {
  const read = await readLeases(dataDir, mode);
  return read.ok && read.value ? changeLeases(dataDir, mode, { ...read.value, holder: '' }) : read;
}

export const allUsed = ({ used }: Leases): Numbers => union(...Object.values(used));

export const countLeft = ({ left }: Pick<Leases, 'left'>, sequence: string): number =>
  sizeOf(spansIn(left, sequence));

export function withUsed(leases: Leases, day: string, positions: readonly Position[]): Leases {
  const numbers = union(
    ...positions.map(({ sequence, number }) => numbersFrom([sequence], () => [only(number)])),
  );
  const used = { ...leases.used, [day]: union(leases.used[day] ?? NO_NUMBERS, numbers) };
  return { ...leases, left: narrowed(leases.left, without, numbers), used };
}

export function busiestDay({ used }: Leases): { tcns: number; dcns: number } {
  const days = Object.entries(used);
  return {
    tcns: Math.max(0, ...days.map(([, numbers]) => sizeOf(spansIn(numbers, TCNS)))),
    dcns: Math.max(0, ...days.map(([day, numbers]) => sizeOf(spansIn(numbers, day)))),
  };
}

/** A new ticket goes with it, so that the same answer is not added again by another process. */
export function withAnswer(
  leases: Leases,
  { kept, granted, serial, receipt, now }: LeaseAnswer,
  at: Date,
): Leases {
  const left = union(narrowed(leases.left, within, kept), narrowed(granted, without, allUsed(leases)));
  const oldest = dcnDay(new Date(Date.parse(now) - DAYS_REMEMBERED * DAY_MS));
  const used = Object.fromEntries(Object.entries(leases.used).filter(([day]) => day >= oldest));
  const filled = Object.fromEntries(sequencesIn(left).map((name) => [name, countLeft({ left }, name)]));
  const answeredAt = at.toISOString();
  return { ...emptyLeases(leases.holder, leases.agency, used), serial, receipt, left, filled, answeredAt };
}
