import type { Problem } from '../result.ts';
import { operation } from './operation.ts';
import type { Progress } from './progress.ts';

export const MAX_BACKUP_HOURS = 744;
export const MAX_BACKUPS_KEPT = 365;

export interface BackupSchedule {
  readonly folder: string;
  readonly everyHours: number;
  /** How many scheduled backups stay in the folder. */
  readonly keep: number;
}

export interface BackupMade {
  readonly path: string;
  readonly at: string;
  readonly cases: number;
}

export interface BackupsView {
  readonly schedule?: BackupSchedule;
  readonly lastSuccess?: BackupMade;
  /** Of the schedule, until it next succeeds. */
  readonly lastFailure?: { readonly at: string; readonly problem: Problem };
  /** In cases, while a backup is being made. */
  readonly progress?: { readonly done: number; readonly total: number };
}

export const BACKUP_OPERATIONS = {
  readBackups: operation<void, BackupsView>(),
  /** Answers once the file is whole and has been read back. `folder` is a full path, and must exist. */
  createBackup: operation<{ folder: string; password: string }, BackupMade>(),
  cancelBackup: operation<void, null>(),
  /** Null ends the schedule. Without a password, the schedule keeps the one it has. */
  scheduleBackups: operation<{ schedule: BackupSchedule | null; password?: string }, BackupsView>(),
  /** Only before set-up. The station is then signed out, with the backup's accounts. */
  restoreBackup: operation<{ path: string; password: string }, { backupAt: string }>(),
  readRestoreProgress: operation<void, Progress>(),
  /** Too late once the backup has been unpacked and checked. */
  cancelRestore: operation<void, null>(),
};
