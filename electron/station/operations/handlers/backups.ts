import { z } from 'zod';
import type { BackupMade, BackupOperations, BackupsView } from '../../../../core/contract/backups.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../../../core/station/accounts.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { longWork } from '../../jobs/long-task.ts';
import { makeBackup, scheduleSchema, type Backups } from '../../upkeep/backup/backups.ts';
import { passwordLock, type Lock } from '../../upkeep/backup/header.ts';
import { fullPath, outsideFolder } from '../../upkeep/backup/paths.ts';
import { restoreInto } from '../../upkeep/backup/restore.ts';
import { withHousekeeping, type Duty } from '../../upkeep/schedule/duty.ts';
import type { Context } from '../context.ts';
import { nothing, text, type Entries } from '../entry.ts';

const restoring = longWork();

async function lockFrom({ passwordCost }: Context, password = ''): Promise<Result<Lock>> {
  if (password.normalize('NFKC').length < MIN_PASSWORD_LENGTH)
    return fail('backup.short-password', { min: MIN_PASSWORD_LENGTH });
  return ok(await passwordLock(password, passwordCost));
}

async function viewOf({ ledger, running }: Backups): Promise<Result<BackupsView>> {
  const record = await ledger.read();
  if (!record.ok) return record;
  const { schedule, lastSuccess, lastFailure } = record.value;
  // Parsing leaves out the schedule's key.
  const shown = schedule && scheduleSchema.parse(schedule);
  return ok({ schedule: shown, lastSuccess, lastFailure, progress: running && { ...running.progress } });
}

async function createBackup(
  { context, backups }: Duty,
  { folder, password }: RequestOf<'createBackup'>,
): Promise<Result<BackupMade>> {
  const lock = await lockFrom(context, password);
  return lock.ok ? makeBackup(backups, folder, lock.value) : lock;
}

function cancelBackup({ backups }: Duty): Result<null> {
  backups.running?.abort.abort();
  return ok(null);
}

async function scheduleBackups(
  { context, backups, rounds }: Duty,
  { schedule, password }: RequestOf<'scheduleBackups'>,
): Promise<Result<BackupsView>> {
  const record = await backups.ledger.read();
  if (!record.ok) return record;
  let next: typeof record.value.schedule;
  if (schedule) {
    const folder = await outsideFolder(context.dataDir, schedule.folder);
    if (!folder.ok) return folder;
    const held = record.value.schedule?.lock;
    const lock = held && password === undefined ? ok(held) : await lockFrom(context, password);
    if (!lock.ok) return lock;
    next = { ...schedule, folder: folder.value, lock: lock.value };
  }
  const saved = await backups.ledger.change(({ kept, lastSuccess }) =>
    ok({ kept, lastSuccess, schedule: next }),
  );
  if (!saved.ok) return saved;
  // The first backup is made at once, while someone is there to see it fail.
  void rounds.run();
  return viewOf(backups);
}

async function restoreBackup(
  context: Context,
  request: RequestOf<'restoreBackup'>,
): Promise<Result<AnswerOf<'restoreBackup'>>> {
  const path = fullPath(request.path);
  if (!path.ok) return path;
  const restored = await restoring.run(context, (watch) =>
    withFiles(path.value, () =>
      restoreInto(context.dataDir, path.value, request.password, context.now(), watch),
    ),
  );
  if (restored.ok) await context.reopen();
  return restored;
}

const access = 'administer';

export const BACKUP_ENTRIES: Entries<BackupOperations> = {
  readBackups: { access, request: nothing, handle: withHousekeeping(({ backups }) => viewOf(backups)) },
  createBackup: {
    access,
    outOfTurn: true,
    request: z.object({ folder: text, password: text }),
    handle: withHousekeeping(createBackup),
  },
  cancelBackup: { access, request: nothing, handle: withHousekeeping(cancelBackup) },
  scheduleBackups: {
    access,
    request: z.object({ schedule: scheduleSchema.nullable(), password: text.optional() }),
    handle: withHousekeeping(scheduleBackups),
  },
  restoreBackup: {
    access: 'anyone',
    request: z.object({ path: text, password: text }),
    handle: restoreBackup,
  },
  readRestoreProgress: { access: 'anyone', outOfTurn: true, request: nothing, handle: restoring.progress },
  cancelRestore: { access: 'anyone', outOfTurn: true, request: nothing, handle: restoring.cancel },
};
