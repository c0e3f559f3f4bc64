// Makes what the central server has decided take effect in the session.

import { isDeepStrictEqual } from 'node:util';
import type { Editions } from '../../../core/rules/profile.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import { namesIn, readCentralAccounts } from '../access/central-accounts.ts';
import { operatorDetails, readStationData } from '../access/station-data.ts';
import { startSync, type Sync } from '../central/sync.ts';
import { auditUnasked } from './audit-call.ts';
import type { Context, HostSession } from './context.ts';
import { endSession, noteActivity, testDestinationOf } from './lifecycle.ts';

/** Whether anything changed. */
async function refresh(context: Context, session: HostSession, operator: Operator): Promise<boolean> {
  const station = await readStationData(context, session.dataKey);
  if (!station.ok) return false;
  const testDestination = await testDestinationOf(context, session);
  const details = { ...operatorDetails(station.value, operator), testDestination };
  const isSame = Object.entries(details).every(([key, value]) =>
    isDeepStrictEqual(session[key as keyof typeof details], value),
  );
  const { idleMinutes } = session.settings;
  Object.assign(session, details);
  if (session.settings.idleMinutes !== idleMinutes) noteActivity(context);
  return !isSame;
}

/** Whether the session is changed. It ends if its central account has lost its wrapping. */
async function followAccount(context: Context): Promise<boolean> {
  const { accounts } = await readCentralAccounts(context);
  const { session, locked } = context;
  const operator = session?.operator ?? locked?.operator;
  if (!operator || session?.mode === 'training') return false;
  const known = accounts.find(({ id, wrappedKey }) => id === operator.id && wrappedKey);
  if (operator.isCentral && !known) {
    endSession(context);
    context.tell({ kind: 'session-ended' });
    if (session) await auditUnasked(context, session, 'end-session');
    return false;
  }
  if (!session) return false;
  return refresh(context, session, {
    ...operator,
    ...(known && { roles: known.roles, ...namesIn(known, session) }),
  });
}

export function startFollowing(context: Context): Sync {
  let tables: Editions | undefined;
  return startSync(context, {
    keys: () => ({
      dataKey: context.session?.mode === 'training' ? undefined : context.session?.dataKey,
      audit: context.audit.ifOpen(),
    }),
    // In turn, so that it never comes between the steps of a sign-in or a change of password.
    follow: () =>
      context.turns.take('station', async () => {
        const isChanged = await followAccount(context);
        const areTablesNew = !isDeepStrictEqual(tables, context.tables.editions());
        tables = context.tables.editions();
        if (context.session && (isChanged || areTablesNew)) context.tell({ kind: 'session-changed' });
      }),
    report: (status) => context.tell({ kind: 'central-changed', status }),
  });
}
