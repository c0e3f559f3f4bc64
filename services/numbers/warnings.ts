import type { SequenceView, Series } from '../../core/contract/numbers.ts';
import { problem, type Problem } from '../../core/result.ts';
import { dcnDay, sequencesOf } from './counters.ts';
import { readHold } from './hold.ts';
import { viewLeases } from './lease-view.ts';
import { readCounters } from './series.ts';
import { sizeOf } from './spans.ts';

/** A warning covers the last tenth of a range. In a large one, it would otherwise stand for years. */
const LOW_SHARE = 0.1;
const MOST_LEFT_WHEN_LOW = 1000;

function isLow(sequence: SequenceView): boolean {
  return sequence.left <= Math.min(MOST_LEFT_WHEN_LOW, Math.ceil(sizeOf([sequence]) * LOW_SHARE));
}

/** Whether a warning is of a range or a lease that will soon run out, and not of one that issues nothing. */
export const isAboutLowRange = ({ code }: Problem): boolean => code.endsWith('-low');

/** Why a series issues no number, or soon will not. */
export async function warningsAbout(dataDir: string, series: Series, now: Date): Promise<Problem[]> {
  const leased = await viewLeases(dataDir, series.mode, now);
  if (!leased.ok) return [leased.error];
  if (leased.value?.view.agency === series.agency) return leased.value.warnings;
  const hold = await readHold(dataDir);
  if (!hold.ok) return [hold.error];
  if (hold.value) return [problem('numbers.held')];
  const counters = await readCounters(dataDir, series);
  if (!counters.ok) return [counters.error];
  return Object.entries(sequencesOf(counters.value, dcnDay(now)))
    .filter(([, sequence]) => isLow(sequence))
    .map(([name, { left }]) => problem(`numbers.${name}-low`, { left }));
}
