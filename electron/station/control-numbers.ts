import { join } from 'node:path';
import { z } from 'zod';
import {
  formatDcn,
  formatTcn,
  MAX_DCN_SEQUENCE,
  MAX_TCN_SEQUENCE,
  numericAgency,
} from '../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { jsonFormat } from './formats.ts';
import { changeSharedRecord } from './shared-record.ts';

/** A DCN starts with its century, year and day of the year. */
const DCN_DATE_LENGTH = 6;

const countersSchema = z.object({
  lastTcn: z.int().min(0).max(MAX_TCN_SEQUENCE),
  /** Every day is remembered, since a clock that is set back or corrected can bring any day again. */
  lastDcnByDay: z.record(z.string().regex(/^\d{6}$/), z.int().min(1).max(MAX_DCN_SEQUENCE)),
});

type Counters = z.infer<typeof countersSchema>;

const countersFormat = jsonFormat(1, countersSchema, 'station.counters-damaged');

export interface NumberRequest {
  /** As in 1.008, such as `ON12345`. */
  readonly agency: string;
  readonly withDcn: boolean;
  readonly now: Date;
  readonly mode?: Mode;
}

export interface ControlNumbers {
  readonly tcn: string;
  readonly dcn?: string;
}

/** The TCN rolls over (ICD 2.2.3). The DCN may not, as each must be unique (ICD 4.2, 2.800). */
function advance({ lastTcn, lastDcnByDay }: Counters, day: string | undefined): Result<Counters> {
  const tcn = (lastTcn % MAX_TCN_SEQUENCE) + 1;
  if (day === undefined) return ok({ lastTcn: tcn, lastDcnByDay });
  const dcn = (lastDcnByDay[day] ?? 0) + 1;
  if (dcn > MAX_DCN_SEQUENCE) return fail('station.no-dcn-left', { limit: MAX_DCN_SEQUENCE });
  return ok({ lastTcn: tcn, lastDcnByDay: { ...lastDcnByDay, [day]: dcn } });
}

/** Numbers that are already on disk as used, so that no crash and no other process can repeat them. */
export async function takeControlNumbers(
  dataDir: string,
  { agency, withDcn, now, mode = 'production' }: NumberRequest,
): Promise<Result<ControlNumbers>> {
  const prefix = numericAgency(agency);
  if (!prefix) return fail('station.bad-agency', { agency });
  const day = withDcn ? formatDcn(prefix, now, 1).slice(0, DCN_DATE_LENGTH) : undefined;
  const counters = await changeSharedRecord(
    join(dataDir, mode, 'control-numbers', prefix),
    countersFormat,
    (current = { lastTcn: 0, lastDcnByDay: {} }) => advance(current, day),
  );
  if (!counters.ok) return counters;

  const { lastTcn, lastDcnByDay } = counters.value;
  const tcn = formatTcn(prefix, lastTcn);
  return ok(day === undefined ? { tcn } : { tcn, dcn: formatDcn(prefix, now, lastDcnByDay[day]!) });
}
