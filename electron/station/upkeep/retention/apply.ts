import type { Damage } from '../../../../core/contract/backups.ts';
import type { DueCase, RetentionRun } from '../../../../core/contract/retention.ts';
import { ok, problem, type Result } from '../../../../core/result.ts';
import { readReport, writeReport } from '../../../../services/backup/report.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { numbersOf } from '../../outbox/number-index.ts';
import { readExisting } from '../../vault/read-case.ts';
import { backedUpCases } from '../backup/backed-up.ts';
import { writeArchive } from './archive.ts';
import { findDue } from './due.ts';
import type { Retention, RetentionRecord } from './retention.ts';

/** False if the case has changed since it was judged: then it stays, and the archive may not have all of it. */
function remove(
  { data, store, mode, audit }: Retention,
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
    await backedUpCases(data.dataDir, mode).remove(caseId);
    await store.attachments.markUnsettled(caseId);
    for (const [kind, number] of numbersOf(record.value))
      await store.numberIndex.forget(kind, number, caseId);
    await store.cases.remove(caseId);
    await store.attachments.tidy(caseId, undefined);
    return ok(true);
  });
}

/** Beside what the last backup found, where administrators are warned and offered recovery. */
async function reportDamage({ data: { dataDir } }: Retention, found: readonly Damage[]): Promise<void> {
  const report = found.length > 0 && (await readReport(dataDir));
  if (!report) return;
  const byPath = new Map([...report.damage, ...found].map((each) => [each.path, each]));
  await writeReport(dataDir, { ...report, damage: [...byPath.values()] });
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
  let damaged = 0;
  const outcome = await withFiles<RetentionRun>(folder, async () => {
    // Finding the cases counts as the first half of the work, and removing them as the second.
    const due = await findDue(retention, record, asOf, { signal, report: (found) => report?.(found / 2) });
    const archive =
      action === 'archive' && due.length > 0 ? await writeArchive(retention, folder, due, signal) : undefined;
    if (archive && !archive.ok) return archive;
    const { path, cases = due, damage = [] } = archive?.value ?? {};
    damaged = new Set(damage.map(({ caseId }) => caseId)).size;
    await reportDamage(retention, damage);
    const run = { removed, ...(path && { archive: path }) };
    for (const [index, each] of cases.entries()) {
      if (signal?.aborted) return ok({ ...run, isStopped: true });
      report?.((1 + index / cases.length) / 2);
      const removal = await remove(retention, each, path);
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
        ...(damaged > 0 && { problem: problem('retention.damaged', { cases: damaged }) }),
        ...(outcome.ok ? outcome.value.isStopped && { isStopped: true } : { problem: outcome.error }),
      },
    }),
  );
  return outcome;
}
