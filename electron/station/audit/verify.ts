import { ORIGIN, type Fault, type Link, type Verdict } from '../../../core/audit/entries.ts';
import type { TaskControl } from '../jobs/long-task.ts';
import { parseLine } from './chain.ts';
import type { Snapshot } from './chained-log.ts';
import { segmentOf } from './segments.ts';

const MAX_FAULTS = 20;

/** Walks the whole chain, taking it up again after each fault. It unseals nothing. */
export async function verifyLog(
  { head, lostAt, chain, segments }: Snapshot,
  control: TaskControl = {},
): Promise<Verdict> {
  const faults: Fault[] = [];
  const report = (kind: Fault['kind'], from: number, to = from): void => {
    if (faults.length < MAX_FAULTS) faults.push({ kind, from, to });
  };
  let previous: Link = ORIGIN;

  function check(text: string, segment: number): void {
    const line = parseLine(text);
    const expected = previous.sequence + 1;
    if (!line) return report('altered', expected);
    const { sequence } = line;
    // Appended since the walk began.
    if (expected > head.sequence && chain.follows(previous, line)) return void (previous = line);
    if (sequence < expected || sequence > head.sequence || segmentOf(sequence) !== segment)
      return report('misplaced', sequence);
    if (sequence > expected) report('missing', expected, sequence - 1);
    else if (!chain.follows(previous, line) || (sequence === head.sequence && line.hash !== head.hash))
      report('altered', sequence);
    previous = line;
  }

  if (lostAt !== undefined) report('anchor-lost', lostAt);
  const numbers = await segments.numbers();
  for (const [index, segment] of numbers.entries()) {
    control.signal?.throwIfAborted();
    for (const text of await segments.read(segment)) check(text, segment);
    control.report?.((index + 1) / numbers.length);
  }
  if (previous.sequence < head.sequence) report('missing', previous.sequence + 1, head.sequence);
  return { head, faults };
}
