// A database that was restored has forgotten the latest leases, which stations that are offline still hold.

import { z } from 'zod';
import { document } from '../database/documents.ts';

const restoreSchema = z.object({
  /** Empty if there has been none. */
  id: z.string(),
  count: z.int(),
  at: z.iso.datetime().optional(),
  /** The last day of which any DCN may have been leased before the restore. */
  closedUntil: z.string(),
  /** Since an administrator said that every station has told what it holds. */
  reopenedFrom: z.string().optional(),
});

export type Restore = z.infer<typeof restoreSchema>;

export const LATEST_RESTORE = document('latest-restore', restoreSchema, {
  id: '',
  count: 0,
  closedUntil: '',
});

export function isClosed({ closedUntil, reopenedFrom }: Restore, day: string): boolean {
  return day <= closedUntil && (reopenedFrom === undefined || day < reopenedFrom);
}

/** A share of a range, far from those of the restores before, in case they were of the same backup. */
export const offsetOf = ({ count }: Restore): number => [0.75, 0, 0.5, 0.25][count % 4]!;
