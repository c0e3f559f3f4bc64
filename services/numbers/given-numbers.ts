// Control numbers that a request to the command gives itself. The counters must know them, or would issue them again.

import { dcnParts } from '../../core/profiles/rcmp/control-numbers.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import {
  DCN_DATE_LENGTH,
  hasUsedDcn,
  hasUsedTcn,
  withGivenDcn,
  withGivenTcn,
  type Counters,
} from './counters.ts';
import { readHold } from './hold.ts';
import { changeCounters } from './series.ts';

/** Each has passed validation, so it is the agency's own. */
interface GivenNumbers {
  readonly agency: string;
  readonly tcn?: string;
  readonly dcn?: string;
}

const tcnSequence = (tcn: string): number => Number(tcn.slice(-6));
const dayAndSequence = (dcn: string): [string, number] => [
  dcn.slice(0, DCN_DATE_LENGTH),
  dcnParts(dcn).sequence,
];

function repeatsIn(counters: Counters, { tcn, dcn }: GivenNumbers): Problem[] {
  return [
    ...(tcn && hasUsedTcn(counters, tcnSequence(tcn)) ? [problem('numbers.tcn-used', { tcn })] : []),
    ...(dcn && hasUsedDcn(counters, ...dayAndSequence(dcn)) ? [problem('numbers.dcn-used', { dcn })] : []),
  ];
}

/** Gives a warning for each that was already used. With `allOrNone`, one such warning leaves all unrecorded. */
export async function recordGivenNumbers(
  dataDir: string,
  given: GivenNumbers,
  { allOrNone }: { readonly allOrNone: boolean },
): Promise<Result<Problem[]>> {
  const { agency, tcn, dcn } = given;
  const hold = await readHold(dataDir);
  if (!hold.ok) return hold;
  let repeats: Problem[] = [];
  const change = (counters: Counters): Result<Counters> => {
    repeats = repeatsIn(counters, given);
    if (allOrNone && repeats.length > 0) return ok(counters);
    const withTcn = tcn ? withGivenTcn(counters, tcnSequence(tcn)) : counters;
    return ok(dcn ? withGivenDcn(withTcn, ...dayAndSequence(dcn)) : withTcn);
  };
  const changed = await changeCounters(dataDir, { agency, mode: 'production' }, change, hold.value);
  return changed.ok ? ok(repeats) : changed;
}
