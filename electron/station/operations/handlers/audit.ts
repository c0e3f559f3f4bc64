import { z } from 'zod';
import { CATEGORIES } from '../../../../core/audit/actions.ts';
import { MAX_AUDIT_PAGE, PRINTED_SHEETS, type AUDIT_OPERATIONS } from '../../../../core/contract/audit.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { Snapshot } from '../../audit/chained-log.ts';
import { searchLog } from '../../audit/search.ts';
import { verifyLog } from '../../audit/verify.ts';
import type { Context, HostSession } from '../context.ts';
import { aCase, cancelling, nothing, progressOf, text, type Entries } from '../entry.ts';

/** Entries that could not be written are tried first, so that the reader hears why the log is behind. */
async function reading<T>(
  context: Context,
  session: HostSession,
  read: (log: Snapshot) => Promise<T>,
): Promise<Result<T>> {
  if (session.mode === 'training') return fail('audit.not-in-training');
  await context.audit.recordRepeats('all');
  const log = await context.audit.open(session).append([]);
  return log.ok ? ok(await read(log.value)) : log;
}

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

export const AUDIT_ENTRIES: Entries<typeof AUDIT_OPERATIONS> = {
  readAudit: {
    ...READING,
    request: aQuery,
    audit: { action: 'view-audit', describe: () => ({ once: 'audit' }) },
    handle: (context, session, query) => reading(context, session, (log) => searchLog(log, query)),
  },
  verifyAudit: {
    ...READING,
    request: nothing,
    audit: {
      action: 'verify-audit',
      describe: (_request, { faults }) => ({ details: { faults: faults.length } }),
    },
    handle: (context: Context, session: HostSession) =>
      context.tasks.verifyAudit.run((control) => reading(context, session, (log) => verifyLog(log, control))),
  },
  readAuditProgress: { access: 'read-audit', ...progressOf('verifyAudit') },
  cancelVerifyAudit: { access: 'read-audit', ...cancelling('verifyAudit') },
  noteView: { ...NOTE, access: 'view-cases', request: aCase, audit: 'view-case' },
  notePrint: {
    ...NOTE,
    access: 'view-cases',
    request: aPrinting,
    audit: { action: 'print', describe: ({ tcn, sheet }) => ({ tcn, details: { sheet } }) },
  },
  noteExport: {
    ...NOTE,
    access: 'operator',
    request: z.object({ fileName: z.string().max(255) }),
    audit: { action: 'export-file', describe: ({ fileName }) => ({ details: { file: fileName } }) },
  },
};
