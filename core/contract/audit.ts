import type { AuditEntry, Link, Verdict } from '../audit/entries.ts';
import type { AuditFilter } from '../audit/filter.ts';
import { operation } from './operation.ts';
import type { Progress } from './progress.ts';

export const MAX_AUDIT_PAGE = 2000;
export const PRINTED_SHEETS = ['packet', 'reply', 'receipt'] as const;

export interface AuditQuery {
  readonly filter: AuditFilter;
  /** Only entries with a lower sequence number. */
  readonly before?: number;
  readonly limit: number;
}

export interface AuditExtract {
  /** Newest first. A long search gives up early, so there may be few or none although `next` is set. */
  readonly entries: AuditEntry[];
  /** The `before` that goes on from here. Absent at the start of the log. */
  readonly next?: number;
  readonly head: Link;
}

export interface Printing {
  readonly caseId: string;
  readonly sheet: (typeof PRINTED_SHEETS)[number];
  readonly tcn?: string;
}

export const AUDIT_OPERATIONS = {
  readAudit: operation<AuditQuery, AuditExtract>(),
  verifyAudit: operation<void, Verdict>(),
  readAuditProgress: operation<void, Progress>(),
  cancelVerifyAudit: operation<void, null>(),

  // What happens in the page alone, and which the host would not otherwise know of.
  noteView: operation<{ caseId: string }, null>(),
  notePrint: operation<Printing, null>(),
  noteExport: operation<{ fileName: string }, null>(),
};
