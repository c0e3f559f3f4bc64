import type { Session } from '../../../core/contract/session.ts';
import { readCentralConfiguration } from '../../../services/central/configuration.ts';
import { deriveKey } from '../../../services/disk/sealing.ts';
import { permissionsOf } from '../access/rights.ts';
import { operatorDetails, writeStationData, type Login, type StationData } from '../access/station-data.ts';
import { openEarlierPrints } from '../flats/earlier-prints.ts';
import { destinationFor } from '../outbox/open-transport.ts';
import { rememberingDecoder } from '../vault/decoded-images.ts';
import { sweepAttachments } from '../vault/tidying.ts';
import type { Context, HostSession } from './context.ts';
import { openMode } from './open-mode.ts';
import { upkeepFor } from './upkeep.ts';

export function sessionForPage(session: HostSession): Session {
  const { mode, operator, settings, testDestination, stationId, dataKey } = session;
  const { rights, agency } = permissionsOf(session);
  // Someone who may see no case is not given the key to the agency's working set.
  const scope = `${mode}-${rights.includes('view-cases') ? agency.id : 'no-cases'}`;
  const workingSetKey = deriveKey(dataKey, `working-set/${scope}`);
  const vaultId = `${stationId}-${scope}`;
  return {
    operator,
    mode,
    rights,
    agency,
    settings,
    testDestination,
    vaultId,
    workingSetKey,
    mustReviewAccounts: session.mustReviewAccounts,
  };
}

/** Training holds nothing to hide, and has no password to unlock with. */
export function noteActivity({ session, idle }: Context): void {
  if (session && session.mode !== 'training') idle.restart(session.settings.idleMinutes);
  else idle.stop();
}

/** Stops the ending session's work on templates, and keeps its settings for the outbox to use. */
function handOver({ session, openModes }: Context): void {
  void session?.earlierPrints.close();
  const opened = session && openModes.get(session.mode);
  if (opened) opened.settings = session.settings;
}

/** Test mode's own 1.007. At a station that has joined, the server's link decides it. */
export async function testDestinationOf(
  { dataDir }: Context,
  { mode, vault }: Pick<HostSession, 'mode' | 'vault'>,
): Promise<string | undefined> {
  const central = mode === 'test' ? await readCentralConfiguration(dataDir) : undefined;
  return central?.agency.testDestination || destinationFor(mode, vault);
}

/** Opens a mode's vault for someone who has been let in. */
export async function beginSession(context: Context, login: Login): Promise<Session> {
  const { mode, stationId, dataKey, earlierKeys, operator, agency, settings } = login;
  // Tables that cannot be read must not keep the administrator out. `readTables` reports them.
  await context.tables.load();
  const opened = await openMode(context, mode, login, settings);
  const { cases, enrolments } = opened;
  const { vault, attachments } = opened.store;
  const { imaging, turns, log, caseIndexes } = context;
  const session: HostSession = {
    ...opened,
    mustReviewAccounts: login.mustReviewAccounts,
    mode,
    stationId,
    dataKey,
    earlierKeys,
    operator,
    agency,
    settings,
    vault,
    attachments,
    earlierPrints: openEarlierPrints({
      list: enrolments,
      cases,
      agencyId: agency.id,
      attachments,
      index: caseIndexes[mode],
      imaging,
      turns,
      log,
    }),
    audited: new Set(),
    testDestination: await testDestinationOf(context, { mode, vault }),
    decodeStored: rememberingDecoder(context.decodeWsq),
  };
  await sweepAttachments(context, session);
  handOver(context);
  context.session = session;
  delete context.locked;
  noteActivity(context);
  opened.outbox.wake();
  void session.earlierPrints.prepare();
  void context.sync?.run();
  if (mode !== 'training') upkeepFor(context, session).restart();
  context.devices.attend({ mode, ports: () => session.settings.serialPorts, tell: context.tell });
  return sessionForPage(session);
}

/** Writes the station's data. What changes for the operator who is signed in takes effect at once. */
export async function applyStationData(context: Context, station: StationData): Promise<void> {
  await writeStationData(context, station);
  const { session } = context;
  if (session?.stationId === station.file.id)
    Object.assign(session, operatorDetails(station, session.operator));
}

export function endSession(context: Context): void {
  handOver(context);
  delete context.session;
  delete context.locked;
  context.idle.stop();
  context.devices.attend(undefined);
}

/** Drops the keys, as signing out does, and remembers only who may come back. */
export function lockSession(context: Context): void {
  const { session } = context;
  if (!session || session.mode === 'training') return;
  endSession(context);
  context.locked = {
    operator: session.operator,
    mode: session.mode,
    language: session.settings.language,
  };
  context.tell({ kind: 'locked' });
}
