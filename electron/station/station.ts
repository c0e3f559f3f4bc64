import { join } from 'node:path';
import type { HostEvent, Operation } from '../../core/host.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { MODES } from '../../core/station/modes.ts';
import { centralConnection } from '../../services/central/connection.ts';
import { withFiles } from '../../services/disk/file-problems.ts';
import { makeFolder } from '../../services/disk/files.ts';
import { lockFolder } from '../../services/disk/folder-lock.ts';
import { createTurns } from '../../services/disk/turns.ts';
import { openTables } from '../../services/tables/load.ts';
import { watchIdleness } from './access/idle.ts';
import { raiseStationVersion, readStationFile } from './access/station-file.ts';
import { stationAudit } from './audit/audit-log.ts';
import { trackCalls } from './jobs/calls.ts';
import { createFaultLog } from './jobs/fault-log.ts';
import { longTask } from './jobs/long-task.ts';
import { auditUnasked } from './operations/audit-call.ts';
import type { Context, Services } from './operations/context.ts';
import { dispatch } from './operations/dispatch.ts';
import { startFollowing } from './operations/follow-server.ts';
import { endSession, lockSession } from './operations/lifecycle.ts';
import { closeMode } from './operations/open-mode.ts';
import { OPERATION_TABLE } from './operations/table.ts';
import { stopUpkeep } from './operations/upkeep.ts';
import { finishRestore } from './upkeep/backup/restore.ts';
import { indexCases } from './vault/case-store.ts';
import type { DataFolder } from './vault/data-folder.ts';

/** The host, as a shell sees it. */
export interface Station {
  /** Never rejects. */
  readonly call: (operation: Operation, request: unknown) => Promise<Result<unknown>>;
  readonly subscribe: (listener: (event: HostEvent) => void) => () => void;
  /** The page was closed or reloaded, or has crashed. No print may be taken with nobody watching. */
  readonly pageLeft: () => void;
  /** Lets the calls under way finish, then stops the services and frees the data folder. */
  readonly close: () => Promise<void>;
}

/** Stops the work that a station does in the background. */
async function stopWork(context: Context): Promise<void> {
  context.idle.stop();
  await Promise.all([stopUpkeep(context), ...MODES.map((mode) => closeMode(context, mode))]);
}

async function readIndexes({ dataDir, caseIndexes }: Context): Promise<void> {
  for (const mode of MODES) {
    const index = await indexCases(join(dataDir, mode));
    caseIndexes[mode].clear();
    for (const [id, revision] of index) caseIndexes[mode].set(id, revision);
  }
}

async function reopen(context: Context): Promise<void> {
  endSession(context);
  await stopWork(context);
  await raiseStationVersion(context.dataDir);
  await readIndexes(context);
  void context.sync?.run();
}

function lockWhenIdle(context: Context): void {
  const { session } = context;
  lockSession(context);
  if (session) void context.turns.take('locking', () => auditUnasked(context, session, 'lock'));
}

async function readContext(
  dataDir: string,
  services: Services,
  tell: Context['tell'],
): Promise<Result<Context>> {
  // Before anything is cleared away: a newer efcd's folder must be left exactly as it is.
  const file = await readStationFile(dataDir);
  if (!file.ok) return file;
  await finishRestore(dataDir);
  await raiseStationVersion(dataDir);
  const data: DataFolder = {
    dataDir,
    caseIndexes: { production: new Map(), test: new Map(), training: new Map() },
    tables: openTables(dataDir),
    central: centralConnection(dataDir),
    turns: createTurns(),
    log: createFaultLog(dataDir, services.now),
    now: services.now,
  };
  const context: Context = {
    ...services,
    ...data,
    openModes: new Map(),
    audit: stationAudit(data),
    tasks: {
      verifyAudit: longTask(),
      restoreBackup: longTask(),
      recoverCase: longTask(),
      retention: longTask(),
      restoreArchive: longTask(),
      testTransport: longTask(),
    },
    tell,
    idle: watchIdleness(
      (seconds) => tell({ kind: 'lock-warning', seconds }),
      () => lockWhenIdle(context),
    ),
    reopen: () => reopen(context),
  };
  await readIndexes(context);
  return ok(context);
}

async function takeOver(dataDir: string, services: Services): Promise<Result<Station>> {
  const listeners = new Set<(event: HostEvent) => void>();
  const tell = (event: HostEvent): void => listeners.forEach((listener) => listener(event));
  let isOpen = true;
  const calls = trackCalls();
  let opened: Context | undefined;

  await makeFolder(dataDir);
  const release = await lockFolder(dataDir, () => {
    isOpen = false;
    if (opened) void Promise.all([opened.sync?.stop(), stopWork(opened)]);
    services.devices.attend(undefined);
    tell({ kind: 'disconnected' });
  });
  if (!release.ok) return release;
  const context = await withFiles(dataDir, () => readContext(dataDir, services, tell));
  if (!context.ok) {
    await release.value();
    return context;
  }
  opened = context.value;
  opened.sync = startFollowing(opened);

  return ok({
    call: (operation, request) =>
      calls.run(
        async () => (isOpen ? dispatch(context.value, operation, request) : fail('host.disconnected')),
        OPERATION_TABLE[operation].alone,
      ),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    pageLeft: () => services.devices.cancel(),
    async close() {
      isOpen = false;
      // A backup under way is cancelled, not waited for.
      await Promise.all([services.devices.close(), stopUpkeep(context.value), context.value.sync?.stop()]);
      await context.value.turns.finished();
      await stopWork(context.value);
      // A recall or a reply may have been waiting for the last send.
      await context.value.turns.finished();
      // A call is audited after its turn has ended.
      await calls.finished();
      await context.value.audit.recordRepeats('all');
      context.value.central.close();
      await services.imaging.close();
      await release.value();
    },
  });
}

/** Opens a data folder, which may be new. The station owns `services` from here on, even if it fails. */
export async function openStation(dataDir: string, services: Services): Promise<Result<Station>> {
  const station = await withFiles(dataDir, () => takeOver(dataDir, services));
  if (!station.ok) await Promise.all([services.devices.close(), services.imaging.close()]);
  return station;
}
