import type { Mode } from '../station/modes.ts';
import type { AuditAction } from './actions.ts';
import type { Change } from './changes.ts';

/** Codes, counts and identifiers. Never an applicant's details, nor free text about them. */
export type Details = Readonly<Record<string, string | number | undefined>>;

/** Something that was done. */
export interface Act {
  readonly action: AuditAction;
  readonly caseId?: string;
  readonly tcn?: string;
  readonly details?: Details;
  /** What it did to the configuration. */
  readonly changes?: readonly Change[];
  /** The problem's code, if it was asked for and not done. */
  readonly refusal?: string;
}

export interface AuditRecord extends Act {
  /** By the station's clock, which may be wrong. Only the sequence gives the order. */
  readonly at: string;
  /** Absent for what the station does unasked. */
  readonly operator?: { readonly id: string; readonly name: string };
  readonly mode?: Mode;
}

/** A place in the chain. Its hash vouches for that entry and all before it. */
export interface Link {
  readonly sequence: number;
  readonly hash: string;
}

/** What comes before the first entry. */
export const ORIGIN: Link = { sequence: 0, hash: '0'.repeat(64) };

export type AuditEntry = AuditRecord & Link;

/** An entry as a list shows it. The central server lists its own acts too, and those of newer stations. */
export interface ListedEntry extends Omit<AuditRecord, 'action'>, Partial<Link> {
  readonly action: string;
  /** In the server's list only: the name of the station whose log it is from, or null for the server's own. */
  readonly station?: string | null;
}

export interface Fault {
  readonly kind: 'altered' | 'missing' | 'misplaced' | 'anchor-lost';
  readonly from: number;
  readonly to: number;
}

export interface Verdict {
  readonly head: Link;
  /** The first few. The log is whole if there is none. */
  readonly faults: readonly Fault[];
}
