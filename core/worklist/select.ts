import type { CaseType } from '../case-types.ts';
import { isOverdue, type Attention } from '../cases/attention.ts';
import type { CaseStatus } from '../cases/dialogue/dialogue.ts';
import type { Settings } from '../station/settings.ts';
import { matcherOf } from './search.ts';
import type { CaseSummary } from './summary.ts';

export const FILTERS = [
  'all',
  'attention',
  'overdue',
  'draft',
  'outgoing',
  'awaiting',
  'rejected',
  'answered',
] as const;
type Filter = (typeof FILTERS)[number];

const FILTER_OF_STATUS: Record<CaseStatus, Filter | undefined> = {
  draft: 'draft',
  queued: 'outgoing',
  held: 'outgoing',
  unknown: 'outgoing',
  bounced: 'outgoing',
  sent: 'awaiting',
  acknowledged: 'awaiting',
  rejected: 'rejected',
  answered: 'answered',
  abandoned: undefined,
  outdated: undefined,
};

export interface Criteria {
  readonly query: string;
  readonly filter: Filter;
  readonly type?: CaseType;
}

export interface Selection {
  /** Those that need attention, then those that are overdue, then the rest, each in the order given. */
  readonly cases: readonly CaseSummary[];
  readonly overdue: ReadonlySet<CaseSummary>;
  /** What each filter would show for the same query and type. */
  readonly counts: Readonly<Record<Filter, number>>;
}

const GRAVITY: Partial<Record<Attention, number>> = { 'other-identity': 2, identified: 1 };

/** Matches under another identity, then other matches, then the rest, each in the order given. */
export function needingAttention(summaries: readonly CaseSummary[]): CaseSummary[] {
  const gravity = ({ attention }: CaseSummary): number => GRAVITY[attention!] ?? 0;
  return summaries.filter(({ attention }) => attention).sort((a, b) => gravity(b) - gravity(a));
}

export function selectCases(
  summaries: readonly CaseSummary[],
  { query, filter, type }: Criteria,
  now: Date,
  settings: Settings,
): Selection {
  const matches = matcherOf(query);
  const found = Object.fromEntries(FILTERS.map((each) => [each, [] as CaseSummary[]])) as Record<
    Filter,
    CaseSummary[]
  >;
  for (const summary of summaries) {
    if ((type && summary.type !== type) || !matches(summary.terms)) continue;
    found.all.push(summary);
    const own = FILTER_OF_STATUS[summary.status];
    if (own) found[own].push(summary);
    if (summary.attention) found.attention.push(summary);
    if (isOverdue(summary.type, summary.awaitingSince, now, settings)) found.overdue.push(summary);
  }

  const overdue = new Set(found.overdue);
  const routine = found[filter].filter(({ attention }) => !attention);
  return {
    cases: needingAttention(found[filter]).concat(
      routine.filter((summary) => overdue.has(summary)),
      routine.filter((summary) => !overdue.has(summary)),
    ),
    overdue,
    counts: Object.fromEntries(FILTERS.map((each) => [each, found[each].length])) as Selection['counts'],
  };
}
