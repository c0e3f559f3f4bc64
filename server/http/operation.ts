// What a feature needs in order to add operations for the console.

import type { z } from 'zod';
import type { Snapshot } from '../../core/audit/changes.ts';
import type { Details } from '../../core/audit/entries.ts';
import type { Result } from '../../core/result.ts';
import type { Store } from '../database/store.ts';

export const CONSOLE_ROLES = ['administrator', 'operator', 'supervisor', 'auditor'] as const;

export type ConsoleRole = (typeof CONSOLE_ROLES)[number];

export type ConsoleRight =
  /** The overview, the charts, stations, the queue and a transaction's trail. None of them names an applicant. */
  | 'watch'
  /** Pause the link, and deal with packets that are stuck. */
  | 'operate'
  /** Stations, accounts, agencies, tables, numbers and settings. */
  | 'administer'
  /** Whom a transaction is about, and its result, within one's own agency. */
  | 'view-applicants'
  | 'read-audit';

/** An administrator runs the server without seeing its applicants. One person may hold several roles. */
export const RIGHTS_OF: Readonly<Record<ConsoleRole, readonly ConsoleRight[]>> = {
  administrator: ['watch', 'operate', 'administer', 'read-audit'],
  operator: ['watch', 'operate'],
  supervisor: ['watch', 'view-applicants'],
  auditor: ['watch', 'read-audit'],
};

export interface ConsoleUser {
  readonly id: string;
  readonly name: string;
  readonly rights: readonly ConsoleRight[];
  /** The agency whose applicants they may see, if they have that right. */
  readonly agency?: string;
}

/** Who may ask, what they may send, what the audit log records, and what answers. */
export interface ConsoleOperation<Schema extends z.ZodType = z.ZodType, Answer = unknown> {
  readonly right: ConsoleRight;
  readonly request: Schema;
  /** It changes nothing and waits on another system, so it is given no transaction. */
  readonly isSlowRead?: true;
  /** Every change needs one. A refusal is recorded whatever this says. Give no secret and no applicant's detail. */
  audit?(request: z.output<Schema>, answer?: Answer): Details;
  /** What it changes. It is read before and after, and the audit log records the difference. */
  snapshot?(store: Store, request: z.output<Schema>): Promise<Snapshot>;
  handle(store: Store, request: z.output<Schema>, user: ConsoleUser): Promise<Result<Answer>>;
}

/** Its name in the feature's table is also its action in the audit log. */
export function operation<Schema extends z.ZodType, Answer>(
  entry: ConsoleOperation<Schema, Answer>,
): ConsoleOperation<Schema, Answer> {
  return entry;
}
