import { z } from 'zod';
import { noticeSchema } from '../../../../core/cases/draft.ts';
import { clockSchema } from '../../../../core/cases/retention/clock.ts';
import { KEEP_EVERYTHING, policySchema } from '../../../../core/cases/retention/policy.ts';
import type { Mode } from '../../../../core/station/modes.ts';
import { sealedDocument, type SealedDocument } from '../../../../services/disk/sealed-document.ts';
import { deriveKey } from '../../../../services/disk/sealing.ts';
import { witnessFor, type Witness } from '../../audit/witness.ts';
import type { Context, Shift } from '../../operations/context.ts';
import type { Desk } from '../../outbox/mode-store.ts';
import type { Owners } from '../../vault/owners.ts';
import { keyLock, type Lock } from '../backup/header.ts';

const recordSchema = z.object({
  policy: policySchema,
  clock: clockSchema,
  /** When each case last came back from an archive, which starts its period again. */
  returned: z.record(z.string(), z.number()),
  lastRun: z
    .object({
      at: z.string(),
      removed: z.int(),
      isStopped: z.boolean().optional(),
      problem: noticeSchema.optional(),
    })
    .optional(),
});

export type RetentionRecord = z.infer<typeof recordSchema>;

/** What one mode's retention works with. */
export interface Archivist {
  readonly context: Context;
  readonly mode: Mode;
  readonly desk: Desk;
  readonly owners: Owners;
  readonly witness: Witness;
  /** Starts the names of its archives. */
  readonly label: string;
  readonly archiveLock: Lock;
  readonly ledger: SealedDocument<RetentionRecord>;
}

export function archivistFor(
  context: Context,
  { mode, dataKey, stationId, owners, post: { desk } }: Shift,
): Archivist {
  return {
    context,
    mode,
    desk,
    owners,
    witness: witnessFor(context, dataKey),
    label: `${stationId.slice(0, 8)}-${mode}`,
    archiveLock: keyLock(deriveKey(dataKey, `archive/${mode}`)),
    ledger: sealedDocument(desk.vault, 'retention', recordSchema, () => ({
      policy: KEEP_EVERYTHING,
      clock: { believed: context.now().getTime(), setbacks: [] },
      returned: {},
    })),
  };
}
