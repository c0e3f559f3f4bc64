// Wires a mode's vault, outbox and audit log together.

import type { DialogueEvent, OutboxState } from '../../../core/contract/dialogue.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { Settings } from '../../../core/station/settings.ts';
import type { DataKeys } from '../../../services/disk/sealing.ts';
import { isAllowed, isOwn } from '../access/rights.ts';
import { readOperatorNames, readStationData } from '../access/station-data.ts';
import type { AuditLog } from '../audit/audit-log.ts';
import { actOfEvent } from '../audit/case-acts.ts';
import { explainFault } from '../jobs/fault-log.ts';
import type { ModeStore } from '../outbox/mode-store.ts';
import { numberIndexIn } from '../outbox/number-index.ts';
import { openOutbox } from '../outbox/outbox.ts';
import { backlogOf, openQueue } from '../outbox/queue.ts';
import { routesOf } from '../outbox/routes.ts';
import { openTray } from '../outbox/tray.ts';
import { attachmentStore } from '../vault/attachment-store.ts';
import { caseStore } from '../vault/case-store.ts';
import { enrolmentList } from '../vault/enrolment-list.ts';
import { findOwners } from '../vault/find-owners.ts';
import { linkedCases } from '../vault/linked-cases.ts';
import { vaultOf } from '../vault/mode-vault.ts';
import type { Context, HostSession, OpenMode } from './context.ts';

/** The transport is the station's, but only the agency's own packets are counted, and only its own server. */
export function outboxFor(session: HostSession, { oldestAt: _anyones, ...state }: OutboxState): OutboxState {
  const own = session.store.queue.entries().filter(({ caseId }) => isOwn(session, caseId));
  const { viaServer, ...rest } = state;
  const isOtherAgency = viaServer?.agency !== undefined && viaServer.agency !== session.settings.agency;
  const seen = isOtherAgency ? { ...rest, hasTransport: viaServer.hasOwnTransport } : state;
  return { ...seen, ...backlogOf(own) };
}

function asSeenIn(session: HostSession, event: DialogueEvent): DialogueEvent | undefined {
  if (event.kind === 'outbox-changed') return { ...event, state: outboxFor(session, event.state) };
  return isAllowed(session, { access: 'view-cases' }) && isOwn(session, event.record.id) ? event : undefined;
}

function eventRecorder(audit: AuditLog, mode: Mode): ModeStore['auditEvent'] {
  return async (caseId, event) => {
    const act = actOfEvent(event);
    if (act) await audit.record({ ...act, caseId, mode });
  };
}

export async function openMode(
  context: Context,
  mode: Mode,
  keys: DataKeys,
  settings: Settings,
): Promise<OpenMode> {
  const existing = context.openModes.get(mode);
  if (existing) return existing;

  const { turns, log, now, dataDir } = context;
  const vault = vaultOf(dataDir, mode, keys);
  const index = context.caseIndexes[mode];
  const names = mode === 'training' ? undefined : await readOperatorNames(context, keys.dataKey);
  const station = mode === 'training' ? undefined : await readStationData(context, keys.dataKey);
  const staff = station?.ok ? station.value : undefined;
  const owners = await findOwners(context, vault, index, staff);
  const unlinked = caseStore(vault, index, names?.ok ? names.value : {}, owners);
  const enrolments = enrolmentList(unlinked, index, owners);
  const cases = linkedCases(unlinked, enrolments, owners);
  const signedIn = (): HostSession | undefined =>
    context.session?.mode === mode ? context.session : undefined;
  const store: ModeStore = {
    vault,
    cases,
    attachments: attachmentStore(vault),
    queue: await openQueue(vault),
    numberIndex: numberIndexIn(vault),
    tray: await openTray(vault, now),
    turns,
    log,
    now,
    auditEvent: mode === 'training' ? undefined : eventRecorder(context.audit.open(keys), mode),
    settings: () => (signedIn() ?? opened).settings,
    tell: (event) => {
      const session = signedIn();
      const seen = session && asSeenIn(session, event);
      if (seen) context.tell(seen);
    },
  };
  const outbox = openOutbox(store, {
    openRoutes: async () =>
      routesOf(context, mode, await context.openTransport(mode, vault, context.tables.editions)),
    explain(error) {
      log('posting', error);
      return explainFault(error, dataDir);
    },
  });
  const opened: OpenMode = { store, outbox, owners, cases, enrolments, settings };
  context.openModes.set(mode, opened);
  return opened;
}

/** Also for emptying a mode's vault: its next session opens it anew. */
export async function closeMode({ openModes, session }: Context, mode: Mode): Promise<void> {
  const opened = openModes.get(mode);
  openModes.delete(mode);
  // A station closes without ending its session.
  await Promise.all([
    opened?.outbox.close(),
    session?.mode === mode ? session.earlierPrints.close() : undefined,
  ]);
}
