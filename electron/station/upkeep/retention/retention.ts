import { z } from 'zod';
import { noticeSchema } from '../../../../core/cases/draft.ts';
import { clockSchema } from '../../../../core/cases/retention/clock.ts';
import { KEEP_EVERYTHING, policySchema } from '../../../../core/cases/retention/policy.ts';
import type { Mode } from '../../../../core/station/modes.ts';
import { keyLock, type Lock } from '../../../../services/backup/header.ts';
import { sealedDocument, type SealedDocument } from '../../../../services/disk/sealed-document.ts';
import { deriveKeys, type Keys } from '../../../../services/disk/sealing.ts';
import type { Login } from '../../access/station-data.ts';
import type { AuditLog } from '../../audit/audit-log.ts';
import type { ModeStore } from '../../outbox/mode-store.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import type { Owners } from '../../vault/owners.ts';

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
export interface Retention {
  readonly data: DataFolder;
  readonly mode: Mode;
  readonly store: ModeStore;
  readonly owners: Owners;
  readonly audit: AuditLog;
  /** The prefix of its archives' names. */
  readonly label: string;
  /** The vault's, to check what is archived. */
  readonly keys: Keys;
  /** One for each data key, newest first. */
  readonly archiveLocks: readonly Lock[];
  readonly state: SealedDocument<RetentionRecord>;
}

export function openRetention(
  data: DataFolder,
  audit: AuditLog,
  { mode, stationId, owners, store, ...keys }: Login & { store: ModeStore; owners: Owners },
): Retention {
  return {
    data,
    mode,
    store,
    owners,
    audit,
    label: `${stationId.slice(0, 8)}-${mode}`,
    keys: deriveKeys(keys, `vault/${mode}`),
    archiveLocks: deriveKeys(keys, `archive/${mode}`).map(keyLock),
    state: sealedDocument(store.vault, 'retention', recordSchema, () => ({
      policy: KEEP_EVERYTHING,
      clock: { believed: data.now().getTime(), setbacks: [] },
      returned: {},
    })),
  };
}
