// What a partner's SRE or ERR says.

import type { CodeEntry } from '../rules/profile.ts';

/** Each candidate comes in an SRE of its own. */
export interface Hit {
  readonly kind: 'hit';
  /** The request's type. */
  readonly search: string;
  /** From 1. */
  readonly candidate: number;
  readonly candidates: number;
  /** 0 from a system that gives none. */
  readonly score: number;
  readonly verified: boolean;
}

export interface NoHit {
  readonly kind: 'no-hit';
  readonly search: string;
}

export interface ReportedError {
  /** Three digits. Absent from a line that begins with no code. */
  readonly code?: string;
  /** In both languages, where the profile has a table of codes. */
  readonly meaning?: CodeEntry;
  readonly idc?: number;
  readonly field?: string;
  /** The partner's own words. */
  readonly text: string;
}

export type ReplyOutcome =
  /** `reference` is the partner's number for the person, or else for the case. */
  | (Hit & { readonly reference?: string })
  | NoHit
  | { readonly kind: 'error'; readonly errors: readonly ReportedError[] };
