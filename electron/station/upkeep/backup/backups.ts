import { z } from 'zod';
import { noticeSchema } from '../../../../core/cases/draft.ts';
import {
  MAX_BACKUP_HOURS,
  MAX_BACKUPS_KEPT,
  type BackupMade,
  type Damage,
} from '../../../../core/contract/backups.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { readContainer, writeContainer } from '../../../../services/backup/container.ts';
import { lockSchema, type Lock } from '../../../../services/backup/header.ts';
import { destinationIn, outsideFolder } from '../../../../services/backup/paths.ts';
import { writeReport } from '../../../../services/backup/report.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { rm } from '../../../../services/disk/held-files.ts';
import { sealedDocument, type SealedDocument } from '../../../../services/disk/sealed-document.ts';
import { sealedFolder } from '../../../../services/disk/sealed-folder.ts';
import { deriveKeys } from '../../../../services/disk/sealing.ts';
import type { Login } from '../../access/station-data.ts';
import type { AuditLog } from '../../audit/audit-log.ts';
import { segmentName, segmentOf } from '../../audit/segments.ts';
import { verifyLog } from '../../audit/verify.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { checkingKeys, type CheckingKeys } from './checks.ts';
import { isPasswordOf } from './password.ts';
import { itemOf, lastSoundCopies } from './pruning.ts';
import { snapshot, type Findings } from './snapshot.ts';

const HOUR_MS = 3_600_000;
/** Soon after a drive is connected again, without keeping a failing one busy. */
const RETRY_MS = 15 * 60_000;

export const scheduleSchema = z.object({
  folder: z.string().max(1000),
  everyHours: z.int().min(1).max(MAX_BACKUP_HOURS),
  keep: z.int().min(1).max(MAX_BACKUPS_KEPT),
});

/** Each takes as long to check as a sign-in. */
const PASSWORDS_REMEMBERED = 5;

/** `keyChanges` is how often the data key had been changed when the password was entered. */
const passwordSchema = z.object({ lock: lockSchema, keyChanges: z.int().optional() });

const recordSchema = z.object({
  schedule: scheduleSchema.extend(passwordSchema.shape).optional(),
  /** The schedule's earlier ones, oldest first. They stay while it is switched off. */
  passwords: z.array(passwordSchema).optional(),
  /** When the schedule last tried, and whether that worked. */
  lastTry: z.object({ at: z.number(), isMade: z.boolean() }).optional(),
  /** The schedule's files in the order they were made, whatever the clock said. It removes no others. */
  kept: z.array(z.string()),
  /** What was unsound in each of `kept`. Those of efcd 0.1.0 are absent. */
  unsoundIn: z.record(z.string(), z.array(z.string())).optional(),
  /** The key of each, since the schedule's changes whenever a password is entered. */
  locks: z.record(z.string(), lockSchema).optional(),
  /** Files that a backup has seen, and that every later one should find. */
  lasting: z.array(z.string()).optional(),
  lastSuccess: z
    .object({ path: z.string(), at: z.string(), cases: z.int(), damaged: z.int().optional() })
    .optional(),
  lastFailure: z.object({ at: z.string(), problem: noticeSchema }).optional(),
});

type BackupRecord = z.infer<typeof recordSchema>;

/** A station's backups. Sealed files are copied as they are, and opened only to check them. */
export interface Backups {
  readonly data: DataFolder;
  readonly audit: AuditLog;
  readonly keys: CheckingKeys;
  /** The prefix of its file names. */
  readonly label: string;
  /** How often the data key has been changed. */
  readonly keyChanges: number;
  readonly state: SealedDocument<BackupRecord>;
  running?: { readonly findings: Findings; readonly abort: AbortController };
}

export function openBackups(data: DataFolder, audit: AuditLog, { stationId, ...keys }: Login): Backups {
  const folder = sealedFolder(data.dataDir, ...deriveKeys(keys, 'backups'));
  const state = sealedDocument(folder, 'backups', recordSchema, () => ({ kept: [] }));
  const keyChanges = keys.earlierKeys.length;
  return { data, state, audit, keys: checkingKeys(keys), label: stationId.slice(0, 8), keyChanges };
}

/** An earlier data key opens the schedule's key in an old copy of the record. Only a password makes another. */
export function needsPassword({ keyChanges }: Backups, schedule: BackupRecord['schedule']): boolean {
  return schedule !== undefined && (schedule.keyChanges ?? 0) < keyChanges;
}

/** The schedule's latest, with the one in use. */
export function passwordsOf({ schedule, passwords = [] }: BackupRecord): z.infer<typeof passwordSchema>[] {
  if (!schedule) return passwords;
  const earlier = passwords.filter(({ lock }) => lock.key !== schedule.lock.key);
  return [...earlier, passwordSchema.parse(schedule)].slice(-PASSWORDS_REMEMBERED);
}

/** Whoever the data key was changed to shut out may know such a password. */
export async function predatesKey(
  backups: Backups,
  record: BackupRecord,
  password: string,
): Promise<boolean> {
  for (const { lock, keyChanges = 0 } of passwordsOf(record))
    if (keyChanges < backups.keyChanges && (await isPasswordOf(lock, password))) return true;
  return false;
}

/** An anchor that was once lost is a fact of the log's history, and no fault of its files. */
async function damageToAudit(audit: AuditLog, signal: AbortSignal): Promise<Damage[]> {
  const verdict = await withFiles('', async () => {
    const log = await audit.append([]);
    return log.ok ? ok(await verifyLog(log.value, { signal })) : log;
  });
  if (!verdict.ok) return [{ path: 'audit', kind: 'unreadable' }];
  const faults = verdict.value.faults.filter(({ kind }) => kind !== 'anchor-lost');
  const names = new Set(faults.map(({ from }) => segmentName(segmentOf(from))));
  return [...names].map((name) => ({ path: `audit/log/${name}`, kind: 'damaged' }));
}

async function write(
  { data, label, keys, audit }: Backups,
  { findings, abort: { signal } }: NonNullable<Backups['running']>,
  typedFolder: string,
  lock: Lock,
): Promise<Result<BackupMade>> {
  const folder = await outsideFolder(data.dataDir, typedFolder);
  if (!folder.ok) return folder;
  const now = data.now();
  const at = now.toISOString();
  const destination = destinationIn(folder.value, 'backup', label, now);
  try {
    findings.damage.push(...(await damageToAudit(audit, signal)));
    const written = await writeContainer(
      'backup',
      destination,
      lock,
      snapshot(data, keys, at, findings),
      signal,
    );
    return written.ok ? ok({ path: destination.path, at, cases: findings.soundCases }) : written;
  } catch (error) {
    if (signal.aborted) return fail('backup.cancelled');
    throw error;
  }
}

/** Records a backup that is whole. The schedule's joins `kept` together with what it lacks. */
async function noteMade(
  { data, state }: Backups,
  written: BackupMade,
  { damage, lasting }: Findings,
  scheduleLock: Lock | undefined,
): Promise<BackupMade> {
  const record = await state.read();
  for (const path of new Set(['station.json', ...((record.ok && record.value.lasting) || [])])) {
    if (!lasting.has(path) && damage.every((each) => each.path !== path))
      damage.push({ path, kind: 'missing' });
    lasting.add(path);
  }
  const made = { ...written, damaged: damage.length };
  await writeReport(data.dataDir, { at: made.at, damage }).catch((error: unknown) =>
    data.log('housekeeping', error),
  );
  await state.change((current) => {
    const noted = { ...current, lastSuccess: made, lasting: [...lasting] };
    if (!scheduleLock) return ok(noted);
    return ok({
      ...noted,
      kept: [...current.kept, made.path],
      unsoundIn: { ...current.unsoundIn, [made.path]: damage.map(itemOf) },
      locks: { ...current.locks, [made.path]: scheduleLock },
    });
  });
  return made;
}

export async function makeBackup(
  backups: Backups,
  folder: string,
  lock: Lock,
  isScheduled = false,
): Promise<Result<BackupMade>> {
  if (backups.running) return fail('backup.busy');
  const findings: Findings = { done: 0, total: 0, soundCases: 0, damage: [], lasting: new Set() };
  const running = { findings, abort: new AbortController() };
  backups.running = running;
  // A station that is closing waits for the turn. So does retention, which would unindex a case already copied.
  return backups.data.turns.take('retention', async () => {
    try {
      const made = await withFiles(folder, () => write(backups, running, folder, lock));
      return made.ok
        ? ok(await noteMade(backups, made.value, findings, isScheduled ? lock : undefined))
        : made;
    } finally {
      delete backups.running;
    }
  });
}

async function readsBack(path: string, lock: Lock): Promise<boolean> {
  return (await withFiles(path, () => readContainer('backup', path, { lock }))).ok;
}

function without<T>(byPath: Record<string, T> | undefined, path: string): Record<string, T> {
  return Object.fromEntries(Object.entries(byPath ?? {}).filter(([each]) => each !== path));
}

/** The key to each of the schedule's files. Those of efcd 0.1.0 have none on record but the schedule's own. */
export function locksOf({ schedule, kept, locks }: BackupRecord): Record<string, Lock> {
  return { ...(schedule && Object.fromEntries(kept.map((path) => [path, schedule.lock]))), ...locks };
}

async function prune({ state }: Backups, { keep, lock }: { keep: number; lock: Lock }): Promise<void> {
  const record = await state.read();
  if (!record.ok || record.value.kept.length <= keep) return;
  const { kept, unsoundIn = {}, locks } = record.value;
  const spared = await lastSoundCopies(kept, unsoundIn, (path) => readsBack(path, locks?.[path] ?? lock));
  for (const path of kept.slice(0, -keep).filter((each) => !spared.has(each))) {
    const [removal] = await Promise.allSettled([rm(path, { force: true })]);
    if (removal.status === 'rejected') continue;
    await state.change((current) =>
      ok({
        ...current,
        kept: current.kept.filter((each) => each !== path),
        unsoundIn: without(current.unsoundIn, path),
        locks: without(current.locks, path),
      }),
    );
  }
}

/** Undefined if none was due. */
export async function backUpIfDue(backups: Backups): Promise<Result<BackupMade> | undefined> {
  const record = await backups.state.read();
  if (!record.ok || !record.value.schedule || backups.running) return undefined;
  const { schedule, lastTry } = record.value;
  const now = backups.data.now();
  const isStopped = needsPassword(backups, schedule);
  const interval = isStopped ? 0 : schedule.everyHours * HOUR_MS;
  const wait = lastTry?.isMade ? interval : RETRY_MS;
  // The difference counts in either direction, or a clock set back would stop backups until it caught up.
  if (lastTry && Math.abs(now.getTime() - lastTry.at) < wait) return undefined;

  const made = isStopped
    ? fail('backup.key-changed')
    : await makeBackup(backups, schedule.folder, schedule.lock, true);
  await backups.state.change((current) =>
    ok({
      ...current,
      lastTry: { at: now.getTime(), isMade: made.ok },
      lastFailure: made.ok ? undefined : { at: now.toISOString(), problem: made.error },
    }),
  );
  if (made.ok) await prune(backups, schedule);
  const outcome = made.ok
    ? {
        details: { file: made.value.path, cases: made.value.cases, unsound: made.value.damaged || undefined },
      }
    : { refusal: made.error.code };
  await backups.audit.record({ action: 'backup', ...outcome });
  return made;
}
