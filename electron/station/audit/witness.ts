import type { AuditRecord } from '../../../core/audit/entries.ts';
import type { Result } from '../../../core/result.ts';
import { explainFault } from '../jobs/fault-log.ts';
import type { Context } from '../operations/context.ts';
import { keeperFor } from './audit-log.ts';

/** Dates records and writes them to the audit log. It never rejects, and those that fail go with the next. */
export type Witness = (...records: Omit<AuditRecord, 'at'>[]) => Promise<Result<unknown>>;

/** Keeps the open log and not the data key, which must go when the shift ends. */
export function witnessFor(context: Context, dataKey: Uint8Array): Witness {
  const keeper = keeperFor(context, dataKey);
  return async (...records) => {
    const at = context.now().toISOString();
    try {
      return await keeper.append(records.map((record) => ({ ...record, at })));
    } catch (error) {
      context.log('auditing', error);
      return { ok: false, error: explainFault(error, context.dataDir) };
    }
  };
}
