import type { FingerBox, Size } from '../../fingers/box.ts';
import type { FlatPosition, ImpressionSource } from '../../fingers/positions.ts';
import type { FieldValues } from '../../rules/profile.ts';
import type { SubmissionType } from './transaction-types.ts';

export interface SubmittedFlat extends Size {
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly wsq: Uint8Array;
  readonly boxes: readonly (FingerBox & { readonly nfiq: number })[];
}

export interface Submission {
  readonly type: SubmissionType;
  /** As typed; Type-1 and Type-2 alike. */
  readonly fields: FieldValues;
  readonly flats: readonly SubmittedFlat[];
}

export interface ControlNumbers {
  readonly tcn: string;
  /** Only an enrolment has one. */
  readonly dcn?: string;
}
