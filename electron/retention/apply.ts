import { latestPacket } from '../../core/cases/case.ts';
import type { DueCase, RetentionRun } from '../../core/contract/retention.ts';
import { DAY_MS } from '../../core/dates.ts';
import { ok, type Result } from '../../core/result.ts';
import { corrected } from '../../core/retention/clock.ts';
import { hasPeriod, isSettled, lastActivity } from '../../core/retention/policy.ts';
import { withCase } from '../post/desk.ts';
import { numbersOf } from '../post/register.ts';
import { withFiles } from '../station/disk/file-problems.ts';
import type { Watch } from '../station/long-work.ts';
import { markUnsettled, writeArchive } from './archive.ts';
import type { Keeper, RetentionRecord } from './archivist.ts';

/** The cases whose period had ended by `asOf`. One that cannot be read is never among them. */
export async function findDue(
  { desk }: Keeper,
  { policy, clock, returned }: RetentionRecord,
  asOf: number,
  { signal, report }: Watch,
): Promise<DueCase[]> {
  const due: DueCase[] = [];
  /** Enrolments that an amendment or a purge has yet to be applied to. */
  const awaited = new Set<string | undefined>();
  const caseIds = hasPeriod(policy) ? Object.keys(desk.cases.revisions()) : [];
  for (const [index, caseId] of caseIds.entries()) {
    signal?.throwIfAborted();
    report?.(index / caseIds.length);
    const read = await withFiles(caseId, () => withCase(desk, caseId, ok));
    if (!read.ok) continue;
    const { revision, draft } = read.value;
    const days = policy.days[draft.type];
    const since = Math.max(corrected(clock, lastActivity(read.value)), returned[caseId] ?? 0);
    if (!isSettled(read.value)) awaited.add(draft.about?.caseId);
    else if (days !== null && since + days * DAY_MS <= asOf) {
      const { tcn } = latestPacket(read.value)!;
      due.push({ caseId, revision, type: draft.type, tcn, since: new Date(since).toISOString() });
    }
  }
  return due.filter(({ caseId }) => !awaited.has(caseId)).sort((a, b) => a.since.localeCompare(b.since));
}

/** False if the case has changed since it was judged: then it stays, and the archive may not have all of it. */
async function remove(
  keeper: Keeper,
  { caseId, revision, tcn }: DueCase,
  archive?: string,
): Promise<boolean> {
  const { desk, mode, witness } = keeper;
  const removal = await withCase(desk, caseId, async (record) => {
    if (record.revision !== revision) return ok(false);
    await markUnsettled(keeper, caseId);
    for (const [kind, number] of numbersOf(record)) await desk.register.forget(kind, number, caseId);
    await desk.cases.remove(caseId);
    await witness({ action: 'run-retention', mode, caseId, tcn, details: { file: archive } });
    await desk.attachments.tidy(caseId, undefined);
    return ok(true);
  });
  return removal.ok && removal.value;
}

/** An aborted `signal` stops it between two cases, or rejects if none has gone yet. */
export async function applyRetention(
  keeper: Keeper,
  record: RetentionRecord,
  asOf: number,
  { signal, report }: Watch,
): Promise<Result<RetentionRun>> {
  const { action, folder } = record.policy;
  const removed: string[] = [];
  const outcome = await withFiles<RetentionRun>(folder, async () => {
    // Finding the cases counts as the first half of the work, and removing them as the second.
    const due = await findDue(keeper, record, asOf, { signal, report: (found) => report?.(found / 2) });
    const archive =
      action === 'archive' && due.length > 0 ? await writeArchive(keeper, folder, due, signal) : undefined;
    if (archive && !archive.ok) return archive;
    const run = { removed, ...(archive && { archive: archive.value }) };
    for (const [index, each] of due.entries()) {
      if (signal?.aborted) return ok({ ...run, isStopped: true });
      report?.((1 + index / due.length) / 2);
      if (await remove(keeper, each, archive?.value)) removed.push(each.caseId);
    }
    return ok(run);
  });
  const gone = new Set(removed);
  const at = keeper.context.now().toISOString();
  await keeper.ledger.change((current) => ({
    ...current,
    returned: Object.fromEntries(Object.entries(current.returned).filter(([caseId]) => !gone.has(caseId))),
    lastRun: {
      at,
      removed: removed.length,
      ...(outcome.ok ? outcome.value.isStopped && { isStopped: true } : { problem: outcome.error }),
    },
  }));
  return outcome;
}
