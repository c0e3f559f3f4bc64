import type { AuditEntry } from '../../../core/audit/entries.ts';
import { MAX_AUDIT_PAGE, type AuditExtract, type AuditQuery } from '../../../core/contract/audit.ts';
import { ok, type Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';

/** Asks until it has `limit` entries, the log runs out, or the answer is no longer wanted. */
export async function gather(
  { filter, before, limit }: AuditQuery,
  isWanted: (latest: AuditExtract) => boolean,
): Promise<Result<AuditExtract>> {
  const entries: AuditEntry[] = [];
  for (;;) {
    const part = await host.readAudit({
      filter,
      before,
      limit: Math.min(limit - entries.length, MAX_AUDIT_PAGE),
    });
    if (!part.ok) return part;
    entries.push(...part.value.entries);
    before = part.value.next;
    if (before === undefined || entries.length === limit || !isWanted(part.value))
      return ok({ ...part.value, entries });
  }
}
