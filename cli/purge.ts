import { textAt, transactionTypeOf, type Transaction } from '../core/nist/transaction.ts';
import { FIELDS } from '../core/profiles/rcmp/type-2-fields.ts';
import { problem, type Problem } from '../core/result.ts';
import type { Terminal } from '../services/command/terminal.ts';

export const PURGE_SCOPES = ['submission', 'file'] as const;
export type PurgeScope = (typeof PURGE_SCOPES)[number];

export interface Purge {
  readonly scope: PurgeScope;
  readonly fileNumber: string;
  /** Empty for the whole file. */
  readonly dcn: string;
}

/** An IMP that names no submission in 2.851 purges the whole file (ICD table 5-5). */
export function purgeIn(transaction: Transaction): Purge | undefined {
  if (transactionTypeOf(transaction) !== 'IMP') return undefined;
  const [fileNumber = '', dcn = ''] = [FIELDS.IID, FIELDS.DCR].map(({ tag }) => textAt(transaction, tag));
  return { scope: dcn ? 'submission' : 'file', fileNumber, dcn };
}

export function purgeNote(purge: Purge): Problem {
  return problem(`cli.purge.${purge.scope}`, { ...purge });
}

export function describePurge(subject: string, purge: Purge, terminal: Terminal): string {
  return terminal.text('cli.line.note', { subject, ...terminal.explain(purgeNote(purge)) });
}
