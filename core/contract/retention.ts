import type { CaseType } from '../case-types.ts';
import type { RetentionPolicy } from '../cases/retention/policy.ts';
import type { Problem } from '../result.ts';
import { operation } from './operation.ts';
import type { Progress } from './progress.ts';

export interface RetentionView {
  readonly policy: RetentionPolicy;
  readonly lastRun?: {
    readonly at: string;
    readonly removed: number;
    readonly isStopped?: boolean;
    readonly problem?: Problem;
  };
  /** If the clock has jumped, its last reading before the jump. No case is then removed automatically. */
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

export const RETENTION_OPERATIONS = {
  readRetention: operation<void, RetentionView>(),
  saveRetention: operation<RetentionPolicy, RetentionView>(),
  previewRetention: operation<void, RetentionPreview>(),
  /** Removes what the preview of that time showed. By this the administrator also confirms the clock. */
  runRetention: operation<{ asOf: string }, RetentionRun>(),
  /** Of a preview or a run. */
  readRetentionProgress: operation<void, Progress>(),
  /** A run stops between two cases, and answers with those that have gone. */
  cancelRetention: operation<void, null>(),
  /** Cases that the station holds already are left as they are. */
  restoreArchive: operation<{ path: string }, { restored: number; present: number; isStopped?: boolean }>(),
  readArchiveProgress: operation<void, Progress>(),
  /** It stops between two cases, and those that are back stay. */
  cancelRestoreArchive: operation<void, null>(),
};
