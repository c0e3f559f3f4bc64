import { withoutAccents } from '../accents.ts';
import { categoryOf, type Category } from './actions.ts';
import type { AuditEntry } from './entries.ts';

export interface AuditFilter {
  readonly category?: Category;
  /** Part of an operator's name, a case id, a TCN, a detail, a changed value or a hash. */
  readonly text?: string;
  /** ISO 8601 instants. `until` is the first that is left out. */
  readonly since?: string;
  readonly until?: string;
  readonly onlyRefused?: boolean;
}

function folded(text: string): string {
  return withoutAccents(text).toLowerCase();
}

function wordsOf({ operator, caseId, tcn, hash, details = {}, changes = [] }: AuditEntry): string {
  const values = [
    ...Object.values(details),
    ...changes.flatMap(({ from, to, isSecret }) => (isSecret ? [] : [from, to])),
  ];
  return folded([operator?.name, operator?.id, caseId, tcn, hash, ...values].join('\n'));
}

export function matcherFor(filter: AuditFilter): (entry: AuditEntry) => boolean {
  const { category, since, until, onlyRefused } = filter;
  const sought = folded(filter.text?.trim() ?? '');
  return (entry) =>
    (!category || categoryOf(entry.action) === category) &&
    (!since || entry.at >= since) &&
    (!until || entry.at < until) &&
    (!onlyRefused || entry.refusal !== undefined) &&
    (!sought || wordsOf(entry).includes(sought));
}
