import type { Problem } from '../result.ts';
import { operation } from './operation.ts';
import type { Progress } from './progress.ts';
import type { SignInMode } from './session.ts';

export const MAX_BACKUP_HOURS = 744;
export const MAX_BACKUPS_KEPT = 365;

export interface BackupSchedule {
  readonly folder: string;
  readonly everyHours: number;
  /** How many scheduled backups stay in the folder. */
  readonly keep: number;
}

/** A file that a backup found unsound. `path` is within the data folder. */
export interface Damage {
  readonly path: string;
  readonly kind: 'damaged' | 'missing' | 'unreadable';
  readonly mode?: SignInMode;
  readonly caseId?: string;
}

export interface RecoveryRequest {
  readonly caseId: string;
  /** Without it, the schedule's backups are searched, newest first. */
  readonly file?: { readonly path: string; readonly password: string };
  /** After `backup.only-older`. Such a copy is marked for good, and can only be read. */
  readonly acceptsOlder?: boolean;
}

export interface Recovery {
  readonly isOlder: boolean;
  /** Its prints, packets and replies that no backup had. */
  readonly stillDamaged: number;
}

export interface BackupMade {
  readonly path: string;
  readonly at: string;
  /** Those that are sound. */
  readonly cases: number;
  /** How many files are not. Absent from a backup of efcd 0.1.0, which checked none. */
  readonly damaged?: number;
}

export interface BackupsView {
  readonly schedule?: BackupSchedule;
  /** The schedule makes no backup from a change of the data key until it is given a password. */
  readonly needsPassword?: true;
  readonly lastSuccess?: BackupMade;
  /** What the last backup found, less what has been recovered since. */
  readonly damage: readonly Damage[];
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
  /** What an administrator should hear of on every page. */
  readBackupWarning: operation<void, Problem | null>(),
  /** Replaces what is damaged or missing of a case in this mode, and nothing that is sound. */
  recoverCase: operation<RecoveryRequest, Recovery>(),
  readRecoveryProgress: operation<void, Progress>(),
  cancelRecovery: operation<void, null>(),
  /** Only before set-up. The station is then signed out, with the backup's accounts. */
  restoreBackup: operation<{ path: string; password: string }, { backupAt: string }>(),
  readRestoreProgress: operation<void, Progress>(),
  /** Too late once the backup has been unpacked and checked. */
  cancelRestore: operation<void, null>(),
};
