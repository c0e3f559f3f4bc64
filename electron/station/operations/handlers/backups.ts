import { z } from 'zod';
import type { BACKUP_OPERATIONS, BackupsView, RecoveryRequest } from '../../../../core/contract/backups.ts';
import { fail, ok, problem, type Result } from '../../../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../../../core/station/accounts.ts';
import { passwordLock, type Lock } from '../../../../services/backup/header.ts';
import { fullPath, outsideFolder } from '../../../../services/backup/paths.ts';
import { readReport, writeReport } from '../../../../services/backup/report.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { checkStrength } from '../../../../services/passwords/strength.ts';
import { isAllowed, isOwn } from '../../access/rights.ts';
import { readStationData } from '../../access/station-data.ts';
import {
  locksOf,
  makeBackup,
  needsPassword,
  passwordsOf,
  predatesKey,
  scheduleSchema,
  type Backups,
} from '../../upkeep/backup/backups.ts';
import { restoreInto } from '../../upkeep/backup/restore.ts';
import type { BackupFile } from '../../upkeep/recovery/find-copy.ts';
import { recoverCase } from '../../upkeep/recovery/recover.ts';
import type { Context } from '../context.ts';
import {
  aCase,
  cancelling,
  nothing,
  progressOf,
  text,
  type Entries,
  type HandlerOf,
  type OpenHandlerOf,
} from '../entry.ts';
import { upkeepFor, withUpkeep, type ModeUpkeep } from '../upkeep.ts';

const access = 'administer';
const toRecover = { access: ['view-cases', access] } as const;

async function lockFrom({ passwordCost }: Context, password = ''): Promise<Result<Lock>> {
  if (password.normalize('NFKC').length < MIN_PASSWORD_LENGTH)
    return fail('backup.short-password', { min: MIN_PASSWORD_LENGTH });
  const strong = await checkStrength(password);
  return strong.ok ? ok(await passwordLock(password, passwordCost)) : strong;
}

async function viewOf(backups: Backups): Promise<Result<BackupsView>> {
  const { data, state, running } = backups;
  const record = await state.read();
  if (!record.ok) return record;
  const { schedule, lastSuccess, lastFailure } = record.value;
  // Parsing leaves out the schedule's key.
  const shown = schedule && scheduleSchema.parse(schedule);
  const damage = (await readReport(data.dataDir))?.damage ?? [];
  const progress = running && { done: running.findings.done, total: running.findings.total };
  const view = { schedule: shown, lastSuccess, lastFailure, damage, progress };
  return ok(needsPassword(backups, schedule) ? { ...view, needsPassword: true } : view);
}

/** Damage to the audit log cannot be mended, so it would warn for ever. The page of backups names it. */
const readBackupWarning: HandlerOf<'readBackupWarning', ModeUpkeep> = async (_context, { backups }) => {
  const view = await viewOf(backups);
  if (view.ok && view.value.needsPassword) return ok(problem('backup.key-changed'));
  if (!view.ok || view.value.lastFailure) return ok(problem('settings.readiness.backup-failed'));
  const count = view.value.damage.filter(({ path }) => !path.startsWith('audit/')).length;
  return ok(count > 0 ? problem('backup.warning', { count }) : null);
};

/** The schedule's, newest first, unless one is named. */
async function filesFor({ state }: Backups, file: RecoveryRequest['file']): Promise<Result<BackupFile[]>> {
  if (file) {
    const path = fullPath(file.path);
    return path.ok ? ok([{ path: path.value, secret: { password: file.password } }]) : path;
  }
  const record = await state.read();
  if (!record.ok) return record;
  const locks = locksOf(record.value);
  return ok(
    record.value.kept
      .toReversed()
      .flatMap((path) => (locks[path] ? [{ path, secret: { lock: locks[path] } }] : [])),
  );
}

/** An administrator may mend any agency's case, and is shown nothing of it. */
const recover: HandlerOf<'recoverCase'> = async (
  context,
  session,
  { caseId, file, acceptsOlder = false },
) => {
  const { mode, store, owners, operator } = session;
  if (mode === 'training') return fail('backup.training');
  if (!isOwn(session, caseId) && !isAllowed(session, { access })) return fail('host.no-such-case');
  const { backups } = upkeepFor(context, session);
  const files = await filesFor(backups, file);
  if (!files.ok) return files;
  const station = await readStationData(context, session.dataKey);
  const staff = station.ok ? station.value : undefined;
  const keys = backups.keys[mode];
  const target = {
    data: context,
    store,
    owners,
    staff,
    keys,
    mode,
    caseId,
    operatorId: operator.id,
    acceptsOlder,
  };
  const recovered = await context.tasks.recoverCase.run((control) =>
    recoverCase(target, files.value, control),
  );
  if (!recovered.ok) return recovered;
  session.outbox.wake();
  const report = await readReport(context.dataDir);
  if (report && recovered.value.stillDamaged === 0)
    await writeReport(context.dataDir, {
      ...report,
      damage: report.damage.filter((each) => each.caseId !== caseId),
    });
  return recovered;
};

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
    if (password && (await predatesKey(backups, record.value, password))) return fail('backup.old-password');
    const held = needsPassword(backups, record.value.schedule) ? undefined : record.value.schedule?.lock;
    const lock = held && password === undefined ? ok(held) : await lockFrom(context, password);
    if (!lock.ok) return lock;
    next = { ...schedule, folder: folder.value, lock: lock.value, keyChanges: backups.keyChanges };
  }
  const saved = await backups.state.change(({ lastTry: _due, lastFailure: _past, ...current }) =>
    ok({ ...current, schedule: next, locks: locksOf(current), passwords: passwordsOf(current) }),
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
      describe: (_request, { path, cases, damaged }) => ({
        details: { file: path, cases, unsound: damaged || undefined },
      }),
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
  readBackupWarning: {
    access,
    outOfTurn: true,
    request: nothing,
    audit: 'none',
    handle: withUpkeep(readBackupWarning),
  },
  recoverCase: {
    ...toRecover,
    outOfTurn: true,
    request: aCase.extend({
      file: z.object({ path: text, password: text }).optional(),
      acceptsOlder: z.boolean().optional(),
    }),
    audit: {
      action: 'recover-case',
      describe: ({ file }, { isOlder, stillDamaged }) => ({
        details: {
          file: file?.path,
          'older-copies': isOlder ? 1 : undefined,
          unsound: stillDamaged || undefined,
        },
      }),
    },
    handle: recover,
  },
  readRecoveryProgress: { ...toRecover, ...progressOf('recoverCase') },
  cancelRecovery: { ...toRecover, ...cancelling('recoverCase') },
  restoreBackup: {
    access: 'anyone',
    request: z.object({ path: text, password: text }),
    audit: { action: 'restore-backup', whileSignedOut: true },
    handle: restoreBackup,
  },
  readRestoreProgress: { access: 'anyone', ...progressOf('restoreBackup') },
  cancelRestore: { access: 'anyone', ...cancelling('restoreBackup') },
};
