import type { CaseType } from '../case-types.ts';
import type { RetentionPolicy } from '../cases/retention/policy.ts';
import type { Problem } from '../result.ts';
import { namesOf } from './operation.ts';
import type { Progress } from './progress.ts';

export interface RetentionView {
  readonly policy: RetentionPolicy;
  readonly lastRun?: {
    readonly at: string;
    readonly removed: number;
    readonly isStopped?: boolean;
    readonly problem?: Problem;
  };
  /** The last time that was believed, if the clock has jumped since. Nothing goes by itself meanwhile. */
  readonly clockJumpedFrom?: string;
}

export interface DueCase {
  readonly caseId: string;
  readonly revision: number;
  readonly type: CaseType;
  readonly tcn: string;
  /** When its period began. */
  readonly since: string;
}

export interface RetentionPreview {
  /** The station's clock. */
  readonly asOf: string;
  /** Oldest first. */
  readonly due: DueCase[];
}

export interface RetentionRun {
  readonly removed: string[];
  /** The archive's path. */
  readonly archive?: string;
  /** Cases that were due are left. */
  readonly isStopped?: boolean;
}

export interface RetentionOperations {
  readRetention(): RetentionView;
  saveRetention(request: RetentionPolicy): RetentionView;
  previewRetention(): RetentionPreview;
  /** Removes what the preview of that time showed. It is also the administrator's word that the clock is right. */
  runRetention(request: { asOf: string }): RetentionRun;
  /** Of a preview or a run. */
  readRetentionProgress(): Progress;
  /** A run stops between two cases, and answers with those that have gone. */
  cancelRetention(): null;
  /** Cases that the station holds already are left as they are. */
  restoreArchive(request: { path: string }): { restored: number; present: number; isStopped?: boolean };
  readArchiveProgress(): Progress;
  /** It stops between two cases, and those that are back stay. */
  cancelRestoreArchive(): null;
}

export const RETENTION_OPERATIONS = namesOf<RetentionOperations>({
  readRetention: true,
  saveRetention: true,
  previewRetention: true,
  runRetention: true,
  readRetentionProgress: true,
  cancelRetention: true,
  restoreArchive: true,
  readArchiveProgress: true,
  cancelRestoreArchive: true,
});
