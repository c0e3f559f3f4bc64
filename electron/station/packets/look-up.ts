import {
  auditDetailsOf,
  foundSchema,
  type Found,
  type Sought,
} from '../../../core/cases/dialogue/look-up.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { isOutage } from '../../../services/central/client.ts';
import type { CentralConnection } from '../../../services/central/connection.ts';
import type { Caller } from '../access/rights.ts';
import type { AuditLog } from '../audit/audit-log.ts';

/** An officer is waiting. */
const PATIENCE_MS = 4000;

/** Null where there is no server to ask. */
export type LookUp = (sought: Sought) => Promise<Result<Found | null>>;

/** Asks the agency's server in the operator's name, and records that it was asked. */
export function lookUpBy(
  { mode, operator: { id, name }, agency: { agency } }: Caller,
  central: CentralConnection,
  openLog: () => AuditLog,
): LookUp {
  return async (sought) => {
    if (mode === 'training') return ok(null);
    const client = await central.client();
    if (!client.ok) return client;
    if (!client.value) return ok(null);
    const operator = { id, name };
    const answer = await client.value.ask('POST', `/v1/look-up?mode=${mode}`, foundSchema, {
      body: { ...sought, operator, agency },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const found = !answer.ok && isOutage(answer.error) ? fail('lookup.unreachable') : answer;
    const outcome = found.ok
      ? { details: auditDetailsOf(sought, found.value) }
      : { details: auditDetailsOf(sought), refusal: found.error.code };
    await openLog().record({ action: 'look-up', mode, operator, ...outcome });
    return found;
  };
}
