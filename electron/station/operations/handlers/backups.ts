import { z } from 'zod';
import type { BACKUP_OPERATIONS, BackupsView } from '../../../../core/contract/backups.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../../../core/station/accounts.ts';
import { passwordLock, type Lock } from '../../../../services/backup/header.ts';
import { fullPath, outsideFolder } from '../../../../services/backup/paths.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { checkStrength } from '../../../../services/passwords/strength.ts';
import { makeBackup, scheduleSchema, type Backups } from '../../upkeep/backup/backups.ts';
import { restoreInto } from '../../upkeep/backup/restore.ts';
import type { Context } from '../context.ts';
import {
  cancelling,
  nothing,
  progressOf,
  text,
  type Entries,
  type HandlerOf,
  type OpenHandlerOf,
} from '../entry.ts';
import { withUpkeep, type ModeUpkeep } from '../upkeep.ts';

async function lockFrom({ passwordCost }: Context, password = ''): Promise<Result<Lock>> {
  if (password.normalize('NFKC').length < MIN_PASSWORD_LENGTH)
    return fail('backup.short-password', { min: MIN_PASSWORD_LENGTH });
  const strong = await checkStrength(password);
  return strong.ok ? ok(await passwordLock(password, passwordCost)) : strong;
}

async function viewOf({ state, running }: Backups): Promise<Result<BackupsView>> {
  const record = await state.read();
  if (!record.ok) return record;
  const { schedule, lastSuccess, lastFailure } = record.value;
  // Parsing leaves out the schedule's key.
  const shown = schedule && scheduleSchema.parse(schedule);
  return ok({ schedule: shown, lastSuccess, lastFailure, progress: running && { ...running.progress } });
}

const createBackup: HandlerOf<'createBackup', ModeUpkeep> = async (
  context,
  { backups },
  { folder, password },
) => {
  const lock = await lockFrom(context, password);
  return lock.ok ? makeBackup(backups, folder, lock.value) : lock;
};

const cancelBackup: HandlerOf<'cancelBackup', ModeUpkeep> = (_context, { backups }) => {
  backups.running?.abort.abort();
  return ok(null);
};

const scheduleBackups: HandlerOf<'scheduleBackups', ModeUpkeep> = async (
  context,
  { backups, job },
  { schedule, password },
) => {
  const record = await backups.state.read();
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
  const saved = await backups.state.change(({ kept, lastSuccess }) =>
    ok({ kept, lastSuccess, schedule: next }),
  );
  if (!saved.ok) return saved;
  // The first backup is made at once, while someone is there to see it fail.
  void job.run();
  return viewOf(backups);
};

const restoreBackup: OpenHandlerOf<'restoreBackup'> = async (context, request) => {
  const path = fullPath(request.path);
  if (!path.ok) return path;
  const restored = await context.tasks.restoreBackup.run((control) =>
    withFiles(path.value, () => restoreInto(context, path.value, request.password, control)),
  );
  if (restored.ok) await context.reopen();
  return restored;
};

const access = 'administer';

export const BACKUP_ENTRIES: Entries<typeof BACKUP_OPERATIONS> = {
  readBackups: {
    access,
    request: nothing,
    audit: 'none',
    handle: withUpkeep((_context, { backups }) => viewOf(backups)),
  },
  createBackup: {
    access,
    outOfTurn: true,
    request: z.object({ folder: text, password: text }),
    audit: {
      action: 'backup',
      describe: (_request, { path, cases }) => ({ details: { file: path, cases } }),
    },
    handle: withUpkeep(createBackup),
  },
  cancelBackup: { access, request: nothing, audit: 'none', handle: withUpkeep(cancelBackup) },
  scheduleBackups: {
    access,
    request: z.object({ schedule: scheduleSchema.nullable(), password: text.optional() }),
    audit: {
      action: 'schedule-backups',
      describe: ({ schedule }) => ({
        details: { folder: schedule?.folder, state: schedule ? 'enabled' : 'disabled' },
      }),
    },
    handle: withUpkeep(scheduleBackups),
  },
  restoreBackup: {
    access: 'anyone',
    request: z.object({ path: text, password: text }),
    audit: { action: 'restore-backup', whileSignedOut: true },
    handle: restoreBackup,
  },
  readRestoreProgress: { access: 'anyone', ...progressOf('restoreBackup') },
  cancelRestore: { access: 'anyone', ...cancelling('restoreBackup') },
};
