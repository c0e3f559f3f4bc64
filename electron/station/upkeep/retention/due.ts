import { traitsOf } from '../../../../core/case-types.ts';
import { latestPacket } from '../../../../core/cases/case.ts';
import { corrected } from '../../../../core/cases/retention/clock.ts';
import { hasPeriod, isSettled, lastActivity } from '../../../../core/cases/retention/policy.ts';
import type { DueCase } from '../../../../core/contract/retention.ts';
import { DAY_MS } from '../../../../core/dates.ts';
import { ok } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { withCase } from '../../outbox/mode-store.ts';
import { backedUpCases } from '../backup/backed-up.ts';
import type { Retention, RetentionRecord } from './retention.ts';

/** The cases whose period had ended by `asOf`. One that cannot be read is never among them. */
export async function findDue(
  { store, data, mode }: Retention,
  { policy, clock, returned }: RetentionRecord,
  asOf: number,
  { signal, report }: TaskControl,
): Promise<DueCase[]> {
  const due: DueCase[] = [];
  /** Enrolments that an amendment or a purge has yet to be applied to. */
  const awaited = new Set<string | undefined>();
  /** If so, amendments and purges stay: recovering that case would apply them to it. */
  let hasUnreadable = (await backedUpCases(data.dataDir, mode).ids()).some((id) => !store.cases.has(id));
  const caseIds = hasPeriod(policy) ? Object.keys(store.cases.revisions()) : [];
  for (const [index, caseId] of caseIds.entries()) {
    signal?.throwIfAborted();
    report?.(index / caseIds.length);
    const read = await withFiles(caseId, () => withCase(store, caseId, ok));
    hasUnreadable ||= !read.ok && read.error.code !== 'host.no-such-case';
    if (!read.ok) continue;
    const { revision, draft } = read.value;
    const days = policy.days[draft.type];
    const since = Math.max(corrected(clock, lastActivity(read.value)), returned[caseId] ?? 0);
    if (!isSettled(read.value, data.tables.editions())) awaited.add(draft.about?.caseId);
    else if (days !== null && since + days * DAY_MS <= asOf) {
      const tcn = latestPacket(read.value)?.tcn ?? '';
      due.push({ caseId, revision, type: draft.type, tcn, since: new Date(since).toISOString() });
    }
  }
  return due
    .filter(({ caseId, type }) => !awaited.has(caseId) && !(hasUnreadable && traitsOf(type).fileChange))
    .sort((a, b) => a.since.localeCompare(b.since));
}
