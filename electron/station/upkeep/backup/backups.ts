import { z } from 'zod';
import { noticeSchema } from '../../../../core/cases/draft.ts';
import { MAX_BACKUP_HOURS, MAX_BACKUPS_KEPT, type BackupMade } from '../../../../core/contract/backups.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { writeContainer } from '../../../../services/backup/container.ts';
import { lockSchema, type Lock } from '../../../../services/backup/header.ts';
import { destinationIn, outsideFolder } from '../../../../services/backup/paths.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { rm } from '../../../../services/disk/held-files.ts';
import { sealedDocument, type SealedDocument } from '../../../../services/disk/sealed-document.ts';
import { sealedFolder } from '../../../../services/disk/sealed-folder.ts';
import { deriveKeys } from '../../../../services/disk/sealing.ts';
import type { Login } from '../../access/station-data.ts';
import type { AuditLog } from '../../audit/audit-log.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { snapshot } from './snapshot.ts';

const HOUR_MS = 3_600_000;
/** Soon after a drive is connected again, without keeping a failing one busy. */
const RETRY_MS = 15 * 60_000;

export const scheduleSchema = z.object({
  folder: z.string().max(1000),
  everyHours: z.int().min(1).max(MAX_BACKUP_HOURS),
  keep: z.int().min(1).max(MAX_BACKUPS_KEPT),
});

const recordSchema = z.object({
  schedule: scheduleSchema.extend({ lock: lockSchema }).optional(),
  /** When the schedule last tried, and whether that worked. */
  lastTry: z.object({ at: z.number(), isMade: z.boolean() }).optional(),
  /** The schedule's files in the order they were made, whatever the clock said. It removes no others. */
  kept: z.array(z.string()),
  lastSuccess: z.object({ path: z.string(), at: z.string(), cases: z.int() }).optional(),
  lastFailure: z.object({ at: z.string(), problem: noticeSchema }).optional(),
});

type BackupRecord = z.infer<typeof recordSchema>;

/** A station's backups. They need no key to any case, since sealed files are copied as they are. */
export interface Backups {
  readonly data: DataFolder;
  readonly audit: AuditLog;
  /** The prefix of its file names. */
  readonly label: string;
  readonly state: SealedDocument<BackupRecord>;
  running?: { readonly progress: { done: number; total: number }; readonly abort: AbortController };
}

export function openBackups(data: DataFolder, audit: AuditLog, { stationId, ...keys }: Login): Backups {
  const folder = sealedFolder(data.dataDir, ...deriveKeys(keys, 'backups'));
  const state = sealedDocument(folder, 'backups', recordSchema, () => ({ kept: [] }));
  return { data, state, audit, label: stationId.slice(0, 8) };
}

async function write(
  { data, label }: Backups,
  { progress, abort: { signal } }: NonNullable<Backups['running']>,
  typedFolder: string,
  lock: Lock,
): Promise<Result<BackupMade>> {
  const folder = await outsideFolder(data.dataDir, typedFolder);
  if (!folder.ok) return folder;
  const now = data.now();
  const at = now.toISOString();
  const destination = destinationIn(folder.value, 'backup', label, now);
  try {
    const written = await writeContainer('backup', destination, lock, snapshot(data, at, progress), signal);
    return written.ok ? ok({ path: destination.path, at, cases: progress.total }) : written;
  } catch (error) {
    if (signal.aborted) return fail('backup.cancelled');
    throw error;
  }
}

export async function makeBackup(backups: Backups, folder: string, lock: Lock): Promise<Result<BackupMade>> {
  if (backups.running) return fail('backup.busy');
  const running = { progress: { done: 0, total: 0 }, abort: new AbortController() };
  backups.running = running;
  // In a turn, so that a station that is closing waits for it.
  return backups.data.turns.take('backup', async () => {
    try {
      const made = await withFiles(folder, () => write(backups, running, folder, lock));
      if (made.ok) await backups.state.change((record) => ok({ ...record, lastSuccess: made.value }));
      return made;
    } finally {
      delete backups.running;
    }
  });
}

async function prune({ state }: Backups, keep: number): Promise<void> {
  const record = await state.read();
  for (const path of record.ok ? record.value.kept.slice(0, -keep) : []) {
    const [removal] = await Promise.allSettled([rm(path, { force: true })]);
    if (removal.status === 'fulfilled')
      await state.change((current) => ok({ ...current, kept: current.kept.filter((each) => each !== path) }));
  }
}

/** Undefined if none was due. */
export async function backUpIfDue(backups: Backups): Promise<Result<BackupMade> | undefined> {
  const record = await backups.state.read();
  if (!record.ok || !record.value.schedule || backups.running) return undefined;
  const { schedule, lastTry } = record.value;
  const now = backups.data.now();
  const wait = lastTry?.isMade ? schedule.everyHours * HOUR_MS : RETRY_MS;
  // The difference counts in either direction, or a clock set back would stop backups until it caught up.
  if (lastTry && Math.abs(now.getTime() - lastTry.at) < wait) return undefined;

  const made = await makeBackup(backups, schedule.folder, schedule.lock);
  await backups.state.change((current) =>
    ok({
      ...current,
      lastTry: { at: now.getTime(), isMade: made.ok },
      kept: made.ok ? [...current.kept, made.value.path] : current.kept,
      lastFailure: made.ok ? undefined : { at: now.toISOString(), problem: made.error },
    }),
  );
  const outcome = made.ok
    ? { details: { file: made.value.path, cases: made.value.cases } }
    : { refusal: made.error.code };
  await backups.audit.record({ action: 'backup', ...outcome });
  if (made.ok) await prune(backups, schedule.keep);
  return made;
}
