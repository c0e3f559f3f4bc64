import type { Series } from '../../core/contract/numbers.ts';
import { formatDcn, formatTcn, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import type { ControlNumbers } from '../../core/profiles/rcmp/submission.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { dcnDay, nextDcn, nextTcn } from './counters.ts';
import { checkNotHeld } from './hold.ts';
import { memberFor, takeLeased } from './leased-numbers.ts';
import { changeCounters } from './series.ts';
import { TCNS, type Position } from './sets.ts';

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
  const member = await memberFor(dataDir, { agency, mode });
  if (!member.ok) return member;
  const sequences = [...(withTcn ? [TCNS] : []), ...(withDcn ? [dcnDay(now)] : [])];
  const taken = await (member.value
    ? takeLeased(member.value, sequences, now)
    : takeCounted(dataDir, { agency, mode }, sequences));
  if (!taken.ok) return taken;
  const numbers = taken.value.map(({ sequence, number }): [string, string] =>
    sequence === TCNS ? ['tcn', formatTcn(prefix, number)] : ['dcn', formatDcn(prefix, now, number)],
  );
  return ok(Object.fromEntries(numbers));
}

async function takeCounted(
  dataDir: string,
  series: Series,
  sequences: readonly string[],
): Promise<Result<Position[]>> {
  const free = await checkNotHeld(dataDir);
  if (!free.ok) return free;
  const day = sequences.find((sequence) => sequence !== TCNS);
  const counters = await changeCounters(dataDir, series, (current) => {
    const advanced = sequences.includes(TCNS) ? nextTcn(current) : current;
    return day ? nextDcn(advanced, day) : ok(advanced);
  });
  if (!counters.ok) return counters;
  const { lastTcn, lastDcnByDay } = counters.value;
  return ok(
    sequences.map((sequence) => ({
      sequence,
      number: sequence === TCNS ? lastTcn : lastDcnByDay[sequence]!,
    })),
  );
}
