import { z } from 'zod';
import { CATEGORIES } from '../../../../core/audit/actions.ts';
import { MAX_AUDIT_PAGE, PRINTED_SHEETS, type AuditOperations } from '../../../../core/contract/audit.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { keeperFor } from '../../audit/audit-log.ts';
import type { Snapshot } from '../../audit/chained-log.ts';
import { searchLog } from '../../audit/search.ts';
import { verifyLog } from '../../audit/verify.ts';
import { longWork } from '../../jobs/long-task.ts';
import type { Context, Shift } from '../context.ts';
import { aCase, nothing, text, type Entries } from '../entry.ts';

/** Entries that could not be written are tried first, so that the reader hears why the log is behind. */
async function reading<T>(
  context: Context,
  shift: Shift,
  read: (log: Snapshot) => Promise<T>,
): Promise<Result<T>> {
  if (shift.mode === 'training') return fail('audit.not-in-training');
  const log = await keeperFor(context, shift.dataKey).append([]);
  return log.ok ? ok(await read(log.value)) : log;
}

const verifying = longWork();

const instant = z.iso.datetime({ precision: 3 });
const aQuery = z.object({
  filter: z
    .object({ category: z.enum(CATEGORIES), text, since: instant, until: instant, onlyRefused: z.boolean() })
    .partial(),
  before: z.int().min(1).optional(),
  limit: z.int().min(1).max(MAX_AUDIT_PAGE),
});
const aPrinting = aCase.extend({ sheet: z.enum(PRINTED_SHEETS), tcn: z.string().max(40).optional() });

const READING = { access: 'read-audit', outOfTurn: true } as const;

/** There is nothing to do: the call itself is what gets recorded. */
const NOTE = { outOfTurn: true, handle: (): Result<null> => ok(null) } as const;

export const AUDIT_ENTRIES: Entries<AuditOperations> = {
  readAudit: {
    ...READING,
    request: aQuery,
    handle: (context, shift, query) => reading(context, shift, (log) => searchLog(log, query)),
  },
  verifyAudit: {
    ...READING,
    request: nothing,
    handle: (context: Context, shift: Shift) =>
      verifying.run(context, (watch) => reading(context, shift, (log) => verifyLog(log, watch))),
  },
  readAuditProgress: { ...READING, request: nothing, handle: verifying.progress },
  cancelVerifyAudit: { ...READING, request: nothing, handle: verifying.cancel },
  noteView: { ...NOTE, access: 'view-cases', request: aCase },
  notePrint: { ...NOTE, access: 'view-cases', request: aPrinting },
  noteExport: { ...NOTE, access: 'operator', request: z.object({ fileName: z.string().max(255) }) },
};
