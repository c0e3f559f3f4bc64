import { z } from 'zod';
import { confirm, hasJumped } from '../../../../core/cases/retention/clock.ts';
import { hasPeriod, policySchema } from '../../../../core/cases/retention/policy.ts';
import type { RETENTION_OPERATIONS } from '../../../../core/contract/retention.ts';
import { fail, ok } from '../../../../core/result.ts';
import { fullPath, outsideFolder } from '../../../../services/backup/paths.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { applyRetention } from '../../upkeep/retention/apply.ts';
import { restoreFromArchive } from '../../upkeep/retention/archive.ts';
import { findDue } from '../../upkeep/retention/due.ts';
import { cancelling, nothing, progressOf, text, type Entries, type HandlerOf } from '../entry.ts';
import { withUpkeep, type ModeUpkeep } from '../upkeep.ts';

/** Long enough to read a preview. If it is older, or dated in the future, the clock may have changed. */
const PREVIEW_LASTS_MS = 3_600_000;

const readRetention: HandlerOf<'readRetention', ModeUpkeep> = async (context, { retention }) => {
  const record = await retention.state.read();
  if (!record.ok) return record;
  const { policy, lastRun, clock } = record.value;
  const isHeld = hasPeriod(policy) && hasJumped(clock, context.now().getTime());
  return ok({ policy, lastRun, ...(isHeld && { clockJumpedFrom: new Date(clock.believed).toISOString() }) });
};

const saveRetention: HandlerOf<'saveRetention', ModeUpkeep> = async (context, upkeep, policy) => {
  const { retention } = upkeep;
  if (policy.action === 'archive' && hasPeriod(policy)) {
    const folder = await outsideFolder(context.dataDir, policy.folder);
    if (!folder.ok) return folder;
  }
  const now = context.now().getTime();
  const saved = await retention.state.change((record) =>
    ok({ ...record, policy, clock: confirm(record.clock, now) }),
  );
  return saved.ok ? readRetention(context, upkeep) : saved;
};

const previewRetention: HandlerOf<'previewRetention', ModeUpkeep> = (context, { retention }) =>
  context.tasks.retention.run(async (control) => {
    const record = await retention.state.read();
    if (!record.ok) return record;
    const now = context.now();
    return ok({
      asOf: now.toISOString(),
      due: await findDue(retention, record.value, now.getTime(), control),
    });
  });

const runRetention: HandlerOf<'runRetention', ModeUpkeep> = (context, { retention }, request) =>
  context.tasks.retention.run((control) =>
    context.turns.take('retention', async () => {
      const [asOf, now] = [Date.parse(request.asOf), context.now().getTime()];
      if (now < asOf || now - asOf > PREVIEW_LASTS_MS) return fail('retention.stale-preview');
      const record = await retention.state.change((current) =>
        ok({ ...current, clock: confirm(current.clock, now) }),
      );
      return record.ok ? applyRetention(retention, record.value, asOf, control) : record;
    }),
  );

const restoreArchive: HandlerOf<'restoreArchive', ModeUpkeep> = async (context, { retention }, request) => {
  const path = fullPath(request.path);
  if (!path.ok) return path;
  return context.tasks.restoreArchive.run((control) =>
    context.turns.take('retention', () =>
      withFiles(path.value, () => restoreFromArchive(retention, path.value, control)),
    ),
  );
};

const access = 'administer';
const lasting = { access, outOfTurn: true } as const;

export const RETENTION_ENTRIES: Entries<typeof RETENTION_OPERATIONS> = {
  readRetention: { access, request: nothing, audit: 'none', handle: withUpkeep(readRetention) },
  saveRetention: {
    access,
    request: policySchema,
    audit: 'save-retention',
    handle: withUpkeep(saveRetention),
  },
  previewRetention: { ...lasting, request: nothing, audit: 'none', handle: withUpkeep(previewRetention) },
  runRetention: {
    ...lasting,
    request: z.object({ asOf: z.iso.datetime() }),
    audit: {
      action: 'run-retention',
      describe: (_request, { removed, archive }) => ({ details: { cases: removed.length, file: archive } }),
    },
    handle: withUpkeep(runRetention),
  },
  readRetentionProgress: { access, ...progressOf('retention') },
  cancelRetention: { access, ...cancelling('retention') },
  restoreArchive: {
    ...lasting,
    request: z.object({ path: text }),
    audit: {
      action: 'restore-archive',
      describe: ({ path }, { restored }) => ({ details: { file: path, cases: restored } }),
    },
    handle: withUpkeep(restoreArchive),
  },
  readArchiveProgress: { access, ...progressOf('restoreArchive') },
  cancelRestoreArchive: { access, ...cancelling('restoreArchive') },
};
