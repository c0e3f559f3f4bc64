import type { AuditRecord } from '../../core/audit/entries.ts';
import type { Context } from '../station/context.ts';
import { keeperFor } from './keeper.ts';

/** Writes to the audit log in the station's name. It never rejects: what was done stays done. */
export type Witness = (record: Omit<AuditRecord, 'at'>) => Promise<unknown>;

/** Keeps the open log and not the data key, which must go when the shift ends. */
export function witnessFor(context: Context, dataKey: Uint8Array): Witness {
  const log = keeperFor(context, dataKey);
  return (record) =>
    log
      .append([{ ...record, at: context.now().toISOString() }])
      .catch((error: unknown) => context.log('tidying', error));
}
