// Finds what a call changed by reading its part of the configuration before and after it.

import type { SettingsAction } from '../../../core/audit/actions.ts';
import { changesBetween, type Change, type Snapshot } from '../../../core/audit/changes.ts';
import type { Series } from '../../../core/contract/numbers.ts';
import type { Result } from '../../../core/result.ts';
import type { OwnAgency } from '../../../core/station/partners/partner.ts';
import { dcnDay, sequencesOf } from '../../../services/numbers/counters.ts';
import { readHold } from '../../../services/numbers/hold.ts';
import { readCounters } from '../../../services/numbers/series.ts';
import { partnersIn } from '../../../services/partners/store.ts';
import { transportSnapshot } from '../../../services/transport/snapshot.ts';
import { readConfiguration } from '../../../services/transport/stored-settings.ts';
import { named, readStationData, type StationData } from '../access/station-data.ts';
import { scheduleSchema } from '../upkeep/backup/backups.ts';
import type { Context, HostSession } from './context.ts';
import type { AuditRule } from './entry.ts';
import { upkeepFor } from './upkeep.ts';

/** Gives nothing for what does not exist or cannot be read. The request has been checked. */
type Reader = (context: Context, session: HostSession, request: never) => Promise<Snapshot>;

async function from<T>(read: Promise<Result<T>>, take: (value: T) => Snapshot): Promise<Snapshot> {
  const result = await read;
  return result.ok ? take(result.value) : {};
}

function accountIn(
  station: StationData,
  { accountId, username = '' }: { accountId?: string; username?: string },
): Snapshot {
  const account = accountId ? station.accounts.find(({ id }) => id === accountId) : named(station, username);
  if (!account) return {};
  const { name, roles, agencyId, isDisabled } = account;
  const profile = station.agencies.find(({ id }) => id === agencyId);
  const office = profile && `${profile.name} (${profile.agency})`;
  return { values: { name, roles: [...roles].sort(), office, state: isDisabled ? 'disabled' : 'enabled' } };
}

const account: Reader = (context, session, request) =>
  from(readStationData(context, session.dataKey), (station) => accountIn(station, request));

/** Two people can have one name, so each comes with the mark of their username. */
const allAccounts: Reader = (context, session) =>
  from(readStationData(context, session.dataKey), ({ accounts }) => {
    const audit = context.audit.open(session);
    const listed = (areDisabled: boolean): string[] =>
      accounts
        .filter(({ isDisabled }) => Boolean(isDisabled) === areDisabled)
        .map(({ name, username }) => `${name} (${audit.markOf(username)})`);
    return { values: { 'enabled-accounts': listed(false), disabled: listed(true) } };
  });

const agency: Reader = (context, session, { id }: { id: string }) =>
  from(readStationData(context, session.dataKey), ({ agencies }) => {
    const profile = agencies.find((each) => each.id === id);
    return {
      values: profile && { ...profile, id: undefined, transactions: [...profile.transactions].sort() },
    };
  });

function partnerSnapshot(party: OwnAgency | undefined): Snapshot {
  return { values: { ...party, id: undefined, certificate: party?.certificate?.fingerprint } };
}

const partner: Reader = (_context, { vault }, request: { partner?: { id: string }; partnerId?: string }) =>
  from(partnersIn(vault).list(), ({ partners }) =>
    partnerSnapshot(partners.find(({ id }) => id === (request.partner?.id ?? request.partnerId))),
  );

const schedule: Reader = (context, session) =>
  from(upkeepFor(context, session).backups.state.read(), ({ schedule: kept }) => ({
    values: { state: kept ? 'enabled' : 'disabled', ...(kept && scheduleSchema.parse(kept)) },
    secrets: { password: JSON.stringify(kept?.lock) },
  }));

const retention: Reader = (context, session) =>
  from(upkeepFor(context, session).retentions.get(session.mode)!.state.read(), ({ policy }) => ({
    values: policy,
  }));

const numbers: Reader = async ({ dataDir, now }, _session, series: Series) => {
  const hold = await readHold(dataDir);
  return from(readCounters(dataDir, series, hold.ok ? hold.value : undefined), (counters) => {
    const sequences = Object.entries(sequencesOf(counters, dcnDay(now())));
    const parts = sequences.flatMap(([name, sequence]) =>
      (['first', 'last', 'used'] as const).map((part) => [`${name}-${part}`, sequence[part]] as const),
    );
    return { values: Object.fromEntries(parts) };
  });
};

const tables: Reader = (context) =>
  from(context.tables.load(), ({ inForce }) => ({ values: { version: inForce } }));

/** Null where the action says it all, or where the only value is a secret. */
const READERS: Readonly<Record<SettingsAction | 'review-accounts', Reader | null>> = {
  'set-up': null,
  'join-server': null,
  'save-settings': (_context, { settings }) => Promise.resolve({ values: settings }),
  'save-transport': (_context, { vault }) => from(readConfiguration(vault), transportSnapshot),
  'test-transport': null,
  'create-account': account,
  'edit-account': account,
  'review-accounts': allAccounts,
  'unlock-account': null,
  'reset-password': null,
  'save-agency': agency,
  'save-partner': partner,
  'remove-partner': partner,
  'save-own-agency': (_context, { vault }) =>
    from(partnersIn(vault).list(), ({ own }) => partnerSnapshot(own)),
  'renew-recovery-key': null,
  'begin-key-change': null,
  'change-data-key': null,
  'confirm-recovery-key': null,
  'schedule-backups': schedule,
  'save-retention': retention,
  'save-numbers': numbers,
  'confirm-numbers': null,
  'install-tables': tables,
  'switch-tables': tables,
};

export interface Outcome {
  readonly result: Result<unknown>;
  readonly changes?: Change[];
}

/** Call it in the call's turn, so that no other call's change is taken for its own. */
export async function watchingChanges(
  context: Context,
  session: HostSession,
  { rule, request }: { rule: AuditRule<unknown, unknown>; request: unknown },
  work: () => Result<unknown> | Promise<Result<unknown>>,
): Promise<Outcome> {
  const action = typeof rule === 'object' ? rule.action : rule;
  const reader = typeof action === 'string' && READERS[action as keyof typeof READERS];
  if (!reader || session.mode === 'training') return { result: await work() };
  // What cannot be read must not stop the call that would mend it.
  const read = (): Promise<Snapshot> =>
    reader(context, session, request as never).catch((error: unknown) => {
      context.log('auditing', error);
      return {};
    });
  const before = await read();
  const result = await work();
  return { result, changes: result.ok ? changesBetween(before, await read()) : undefined };
}
