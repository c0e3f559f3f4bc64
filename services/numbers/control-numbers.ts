import { formatDcn, formatTcn, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import type { ControlNumbers } from '../../core/profiles/rcmp/submission.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { dcnDay, nextDcn, nextTcn } from './counters.ts';
import { checkNotHeld } from './hold.ts';
import { changeCounters } from './series.ts';

interface NumberRequest {
  /** As in 1.008, such as `ON12345`. */
  readonly agency: string;
  readonly withDcn: boolean;
  readonly now: Date;
  readonly mode?: Mode;
}

/** Numbers that are already on disk as used, so that no crash and no other process can repeat them. */
export function takeControlNumbers(dataDir: string, request: NumberRequest): Promise<Result<ControlNumbers>>;
export function takeControlNumbers(
  dataDir: string,
  request: NumberRequest & { readonly withTcn: boolean },
): Promise<Result<Partial<ControlNumbers>>>;
export async function takeControlNumbers(
  dataDir: string,
  {
    agency,
    withTcn = true,
    withDcn,
    now,
    mode = 'production',
  }: NumberRequest & { readonly withTcn?: boolean },
): Promise<Result<Partial<ControlNumbers>>> {
  const prefix = numericAgency(agency);
  if (!prefix) return fail('station.bad-agency', { agency });
  const free = await checkNotHeld(dataDir);
  if (!free.ok) return free;

  const day = dcnDay(now);
  const counters = await changeCounters(dataDir, { agency, mode }, (current) => {
    const advanced = withTcn ? nextTcn(current) : current;
    return withDcn ? nextDcn(advanced, day) : ok(advanced);
  });
  if (!counters.ok) return counters;

  const { lastTcn, lastDcnByDay } = counters.value;
  return ok({
    ...(withTcn && { tcn: formatTcn(prefix, lastTcn) }),
    ...(withDcn && { dcn: formatDcn(prefix, now, lastDcnByDay[day]!) }),
  });
}
