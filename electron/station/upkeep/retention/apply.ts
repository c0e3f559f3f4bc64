import type { DueCase, RetentionRun } from '../../../../core/contract/retention.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import type { Watch } from '../../jobs/long-task.ts';
import { numbersOf } from '../../outbox/number-index.ts';
import { readExisting } from '../../vault/read-case.ts';
import { writeArchive } from './archive.ts';
import { findDue } from './due.ts';
import type { Archivist, RetentionRecord } from './retention.ts';

/** False if the case has changed since it was judged: then it stays, and the archive may not have all of it. */
function remove(
  { desk, mode, owners, witness }: Archivist,
  { caseId, revision, tcn }: DueCase,
  archive?: string,
): Promise<Result<boolean>> {
  return desk.turns.take(caseId, async () => {
    const record = await readExisting(desk, caseId);
    if (!record.ok || record.value.revision !== revision) return ok(false);
    // First, since nothing else will be left to show that there was such a case.
    const audited = await witness({ action: 'run-retention', mode, caseId, tcn, details: { file: archive } });
    if (!audited.ok) return audited;
    await desk.attachments.markUnsettled(caseId);
    for (const [kind, number] of numbersOf(record.value)) await desk.register.forget(kind, number, caseId);
    await desk.cases.remove(caseId);
    await desk.attachments.tidy(caseId, undefined);
    await owners.release(caseId);
    return ok(true);
  });
}

/** An aborted `signal` stops it between two cases, or rejects if none has gone yet. */
export async function applyRetention(
  archivist: Archivist,
  record: RetentionRecord,
  asOf: number,
  { signal, report }: Watch,
): Promise<Result<RetentionRun>> {
  const { action, folder } = record.policy;
  const removed: string[] = [];
  const outcome = await withFiles<RetentionRun>(folder, async () => {
    // Finding the cases counts as the first half of the work, and removing them as the second.
    const due = await findDue(archivist, record, asOf, { signal, report: (found) => report?.(found / 2) });
    const archive =
      action === 'archive' && due.length > 0 ? await writeArchive(archivist, folder, due, signal) : undefined;
    if (archive && !archive.ok) return archive;
    const run = { removed, ...(archive && { archive: archive.value }) };
    for (const [index, each] of due.entries()) {
      if (signal?.aborted) return ok({ ...run, isStopped: true });
      report?.((1 + index / due.length) / 2);
      const removal = await remove(archivist, each, archive?.value);
      if (!removal.ok) return removal;
      if (removal.value) removed.push(each.caseId);
    }
    return ok(run);
  });
  const gone = new Set(removed);
  const at = archivist.context.now().toISOString();
  await archivist.ledger.change((current) =>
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
