import type { DueCase, RetentionRun } from '../../../../core/contract/retention.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { numbersOf } from '../../outbox/number-index.ts';
import { readExisting } from '../../vault/read-case.ts';
import { writeArchive } from './archive.ts';
import { findDue } from './due.ts';
import type { Retention, RetentionRecord } from './retention.ts';

/** False if the case has changed since it was judged: then it stays, and the archive may not have all of it. */
function remove(
  { store, mode, audit }: Retention,
  { caseId, revision, tcn }: DueCase,
  archive?: string,
): Promise<Result<boolean>> {
  return store.turns.take(caseId, async () => {
    const record = await readExisting(store.cases, caseId);
    if (!record.ok || record.value.revision !== revision) return ok(false);
    // It is audited first, since nothing else will be left to show that there was such a case.
    const audited = await audit.record({
      action: 'run-retention',
      mode,
      caseId,
      tcn,
      details: { file: archive },
    });
    if (!audited.ok) return audited;
    await store.attachments.markUnsettled(caseId);
    for (const [kind, number] of numbersOf(record.value))
      await store.numberIndex.forget(kind, number, caseId);
    await store.cases.remove(caseId);
    await store.attachments.tidy(caseId, undefined);
    return ok(true);
  });
}

/** An aborted `signal` stops it between two cases, or rejects if none has gone yet. */
export async function applyRetention(
  retention: Retention,
  record: RetentionRecord,
  asOf: number,
  { signal, report }: TaskControl,
): Promise<Result<RetentionRun>> {
  const { action, folder } = record.policy;
  const removed: string[] = [];
  const outcome = await withFiles<RetentionRun>(folder, async () => {
    // Finding the cases counts as the first half of the work, and removing them as the second.
    const due = await findDue(retention, record, asOf, { signal, report: (found) => report?.(found / 2) });
    const archive =
      action === 'archive' && due.length > 0 ? await writeArchive(retention, folder, due, signal) : undefined;
    if (archive && !archive.ok) return archive;
    const run = { removed, ...(archive && { archive: archive.value }) };
    for (const [index, each] of due.entries()) {
      if (signal?.aborted) return ok({ ...run, isStopped: true });
      report?.((1 + index / due.length) / 2);
      const removal = await remove(retention, each, archive?.value);
      if (!removal.ok) return removal;
      if (removal.value) removed.push(each.caseId);
    }
    return ok(run);
  });
  const gone = new Set(removed);
  const at = retention.data.now().toISOString();
  await retention.state.change((current) =>
    ok({
      ...current,
      returned: Object.fromEntries(Object.entries(current.returned).filter(([caseId]) => !gone.has(caseId))),
      lastRun: {
        at,
        removed: removed.length,
        ...(outcome.ok ? outcome.value.isStopped && { isStopped: true } : { problem: outcome.error }),
      },
    }),
  );
  return outcome;
}
