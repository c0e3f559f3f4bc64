import { DAY_MS } from '../../core/dates.ts';

/** A station that is switched off for a long weekend is not yet silent. */
export const SILENT_DAYS = 4;

export type StationState = 'active' | 'silent' | 'never-joined' | 'revoked';

type Contact = Record<'joinedAt' | 'lastSeenAt' | 'revokedAt', Date | null>;

export function stateOf({ joinedAt, lastSeenAt, revokedAt }: Contact, now: Date): StationState {
  if (revokedAt) return 'revoked';
  if (!joinedAt) return 'never-joined';
  const heardAt = Math.max(joinedAt.getTime(), lastSeenAt?.getTime() ?? 0);
  return now.getTime() - heardAt > SILENT_DAYS * DAY_MS ? 'silent' : 'active';
}
