import { z } from 'zod';
import { CASE_TYPES } from '../../case-types.ts';
import type { Editions } from '../../rules/profile.ts';
import { attentionOf, awaitingSince } from '../attention.ts';
import type { Case } from '../case.ts';
import { statusOf } from '../dialogue/dialogue.ts';

/** A century. */
export const MAX_RETENTION_DAYS = 36_500;

/** Null keeps for ever. */
const period = z.int().min(1).max(MAX_RETENTION_DAYS).nullable();

export const policySchema = z.object({
  // A type that a stored policy does not name is kept for ever.
  days: z.record(z.enum(CASE_TYPES), period.default(null)),
  action: z.enum(['archive', 'delete']),
  /** Where archives go. */
  folder: z.string().max(1000),
});

export type RetentionPolicy = z.infer<typeof policySchema>;

export const KEEP_EVERYTHING: RetentionPolicy = policySchema.parse({
  days: {},
  action: 'archive',
  folder: '',
});

export function hasPeriod({ days }: RetentionPolicy): boolean {
  return Object.values(days).some((each) => each !== null);
}

/** No reply is still to come, and no officer has anything left to do about it. */
export function isSettled(record: Case, editions: Editions): boolean {
  return statusOf(record) !== 'draft' && !awaitingSince(record) && !attentionOf(record, editions);
}

/** In milliseconds. The latest of all, since events are out of order after a clock is set back. */
export function lastActivity({ updatedAt, events }: Case): number {
  return Math.max(Date.parse(updatedAt), ...events.map(({ at }) => Date.parse(at)));
}
