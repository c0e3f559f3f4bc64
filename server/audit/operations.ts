import { z } from 'zod';
import { ok } from '../../core/result.ts';
import { operation } from '../http/operation.ts';
import { openFaults } from './alarms.ts';
import { listEntries, querySchema, recordedActions, stationNames, type AuditPage } from './list.ts';

const reading = operation({
  right: 'read-audit',
  request: querySchema,
  audit: ({ source, since, until }, page?: AuditPage) => ({
    station: source === 'server' ? undefined : source,
    since,
    until,
    entries: page?.entries.length,
  }),
  handle: async (store, query) => ok(await listEntries(store, query)),
});

export const AUDIT_OPERATIONS = {
  readAudit: reading,
  /** The same under another name, so that the log tells a copy from a look. */
  exportAudit: reading,

  readAuditOverview: operation({
    right: 'read-audit',
    request: z.undefined(),
    handle: async (store) =>
      ok({
        faults: await openFaults(store),
        stations: await stationNames(store),
        actions: await recordedActions(store),
      }),
  }),

  acknowledgeAuditFault: operation({
    right: 'administer',
    request: z.object({ id: z.int().min(1) }),
    audit: (_request, fault?: { station: string; from: number; to: number } | null) => ({ ...fault }),
    async handle({ db }, { id }) {
      const fault = await db
        .deleteFrom('auditFaults')
        .where('id', '=', String(id))
        .returningAll()
        .executeTakeFirst();
      return ok(
        fault ? { station: fault.stationId, from: Number(fault.first), to: Number(fault.last) } : null,
      );
    },
  }),
};
