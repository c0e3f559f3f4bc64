import { z } from 'zod';
import { confirm, hasJumped } from '../../../../core/cases/retention/clock.ts';
import { hasPeriod, policySchema, type RetentionPolicy } from '../../../../core/cases/retention/policy.ts';
import type {
  RetentionOperations,
  RetentionPreview,
  RetentionRun,
  RetentionView,
} from '../../../../core/contract/retention.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { longWork } from '../../jobs/long-task.ts';
import { fullPath, outsideFolder } from '../../upkeep/backup/paths.ts';
import { applyRetention } from '../../upkeep/retention/apply.ts';
import { bringBack } from '../../upkeep/retention/archive.ts';
import { findDue } from '../../upkeep/retention/due.ts';
import { withHousekeeping, type Duty } from '../../upkeep/schedule/duty.ts';
import { nothing, text, type Entries } from '../entry.ts';

/** Long enough to read a preview. After more, or less than none, the clock may have changed. */
const PREVIEW_LASTS_MS = 3_600_000;

const retaining = longWork();
const bringingBack = longWork();

async function readRetention({ context, archivist }: Duty): Promise<Result<RetentionView>> {
  const record = await archivist.ledger.read();
  if (!record.ok) return record;
  const { policy, lastRun, clock } = record.value;
  const isHeld = hasPeriod(policy) && hasJumped(clock, context.now().getTime());
  return ok({ policy, lastRun, ...(isHeld && { clockJumpedFrom: new Date(clock.believed).toISOString() }) });
}

async function saveRetention(duty: Duty, policy: RetentionPolicy): Promise<Result<RetentionView>> {
  const { context, archivist } = duty;
  if (policy.action === 'archive' && hasPeriod(policy)) {
    const folder = await outsideFolder(context.dataDir, policy.folder);
    if (!folder.ok) return folder;
  }
  const now = context.now().getTime();
  const saved = await archivist.ledger.change((record) =>
    ok({
      ...record,
      policy,
      clock: confirm(record.clock, now),
    }),
  );
  return saved.ok ? readRetention(duty) : saved;
}

function previewRetention({ context, archivist }: Duty): Promise<Result<RetentionPreview>> {
  return retaining.run(context, async (watch) => {
    const record = await archivist.ledger.read();
    if (!record.ok) return record;
    const now = context.now();
    return ok({ asOf: now.toISOString(), due: await findDue(archivist, record.value, now.getTime(), watch) });
  });
}

function runRetention(
  { context, archivist }: Duty,
  request: RequestOf<'runRetention'>,
): Promise<Result<RetentionRun>> {
  return retaining.run(context, (watch) =>
    context.turns.take('retention', async () => {
      const [asOf, now] = [Date.parse(request.asOf), context.now().getTime()];
      if (now < asOf || now - asOf > PREVIEW_LASTS_MS) return fail('retention.stale-preview');
      const record = await archivist.ledger.change((current) =>
        ok({
          ...current,
          clock: confirm(current.clock, now),
        }),
      );
      return record.ok ? applyRetention(archivist, record.value, asOf, watch) : record;
    }),
  );
}

async function restoreArchive(
  { context, archivist }: Duty,
  request: RequestOf<'restoreArchive'>,
): Promise<Result<AnswerOf<'restoreArchive'>>> {
  const path = fullPath(request.path);
  if (!path.ok) return path;
  return bringingBack.run(context, (watch) =>
    context.turns.take('retention', () =>
      withFiles(path.value, () => bringBack(archivist, path.value, watch)),
    ),
  );
}

const access = 'administer';
const lasting = { access, outOfTurn: true } as const;

export const RETENTION_ENTRIES: Entries<RetentionOperations> = {
  readRetention: { access, request: nothing, handle: withHousekeeping(readRetention) },
  saveRetention: { access, request: policySchema, handle: withHousekeeping(saveRetention) },
  previewRetention: { ...lasting, request: nothing, handle: withHousekeeping(previewRetention) },
  runRetention: {
    ...lasting,
    request: z.object({ asOf: z.iso.datetime() }),
    handle: withHousekeeping(runRetention),
  },
  readRetentionProgress: { ...lasting, request: nothing, handle: retaining.progress },
  cancelRetention: { ...lasting, request: nothing, handle: retaining.cancel },
  restoreArchive: { ...lasting, request: z.object({ path: text }), handle: withHousekeeping(restoreArchive) },
  readArchiveProgress: { ...lasting, request: nothing, handle: bringingBack.progress },
  cancelRestoreArchive: { ...lasting, request: nothing, handle: bringingBack.cancel },
};
