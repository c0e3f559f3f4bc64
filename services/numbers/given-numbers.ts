// Control numbers that a request to the command gives itself. The counters must know them, or would issue them again.

import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import { dcnDay, hasUsedDcn, hasUsedTcn, withGivenDcn, withGivenTcn, type Counters } from './counters.ts';
import { readHold } from './hold.ts';
import { allUsed, changeLeases, readLeases, withUsed } from './lease-record.ts';
import { changeCounters } from './series.ts';
import { positionOfDcn, positionOfTcn, spansIn, TCNS, type Position } from './sets.ts';
import { contains } from './spans.ts';

/** Each has passed validation, so it is the agency's own. */
interface GivenNumbers {
  readonly agency: string;
  readonly tcn?: string;
  readonly dcn?: string;
}

interface Given extends Position {
  readonly warning: Problem;
}

function listed({ tcn, dcn }: GivenNumbers): Given[] {
  return [
    ...(tcn ? [{ ...positionOfTcn(tcn), warning: problem('numbers.tcn-used', { tcn }) }] : []),
    ...(dcn ? [{ ...positionOfDcn(dcn), warning: problem('numbers.dcn-used', { dcn }) }] : []),
  ];
}

function isCounted(counters: Counters, { sequence, number }: Position): boolean {
  return sequence === TCNS ? hasUsedTcn(counters, number) : hasUsedDcn(counters, sequence, number);
}

function withGiven(counters: Counters, { sequence, number }: Position): Counters {
  return sequence === TCNS ? withGivenTcn(counters, number) : withGivenDcn(counters, sequence, number);
}

/**
 * Gives a warning for each that was already used. With `allOrNone`, one such warning leaves all unrecorded.
 * A station that has joined also strikes them from its leases. Whether they are another's is for the server to say.
 */
export async function recordGivenNumbers(
  dataDir: string,
  numbers: GivenNumbers,
  { allOrNone }: { readonly allOrNone: boolean },
): Promise<Result<Problem[]>> {
  const series = { agency: numbers.agency, mode: 'production' } as const;
  const [hold, read] = await Promise.all([readHold(dataDir), readLeases(dataDir, series.mode)]);
  if (!hold.ok) return hold;
  if (!read.ok) return read;
  const leases = read.value?.agency === series.agency ? read.value : undefined;
  const wasLeased = ({ sequence, number }: Position): boolean =>
    leases !== undefined && contains(spansIn(allUsed(leases), sequence), number);
  const given = listed(numbers);
  let repeats: Given[] = [];
  const isRefused = (): boolean => allOrNone && repeats.length > 0;
  const change = (counters: Counters): Result<Counters> => {
    repeats = given.filter((each) => isCounted(counters, each) || wasLeased(each));
    return ok(isRefused() ? counters : given.reduce(withGiven, counters));
  };
  let changed: Result<unknown> = await changeCounters(dataDir, series, change, hold.value);
  if (changed.ok && leases && !isRefused()) {
    const issuable = given.filter(({ number }) => number > 0);
    changed = await changeLeases(dataDir, series.mode, leases, (kept) =>
      ok(withUsed(kept, dcnDay(new Date()), issuable)),
    );
  }
  return changed.ok ? ok(repeats.map(({ warning }) => warning)) : changed;
}
