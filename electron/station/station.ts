import { join } from 'node:path';
import type { HostEvent, Operation } from '../../core/host.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { MODES, type Mode } from '../../core/station/modes.ts';
import { closePostOffice } from '../post/offices.ts';
import type { Context, Services } from './context.ts';
import { dispatch } from './dispatch.ts';
import { makeFolder, withFiles } from './files.ts';
import { lockFolder } from './folder-lock.ts';
import { createFaultLog } from './log.ts';
import { readStationFile } from './station-file.ts';
import { createTurns } from './turns.ts';
import { indexCases, type CaseIndex } from './vault/case-store.ts';

/** The host, as a shell sees it. */
export interface Station {
  /** Never rejects. */
  readonly call: (operation: Operation, request: unknown) => Promise<Result<unknown>>;
  readonly subscribe: (listener: (event: HostEvent) => void) => () => void;
  /** Lets the calls under way finish, then stops the services and frees the data folder. */
  readonly close: () => Promise<void>;
}

async function readContext(
  dataDir: string,
  services: Services,
  tell: Context['tell'],
): Promise<Result<Context>> {
  // Before anything is cleared away: a newer efcd's folder must be left exactly as it is.
  const file = await readStationFile(dataDir);
  if (!file.ok) return file;
  const index = (mode: Mode): Promise<CaseIndex> => indexCases(join(dataDir, mode));
  return ok({
    ...services,
    dataDir,
    caseIndexes: {
      production: await index('production'),
      test: await index('test'),
      training: await index('training'),
    },
    postings: new Map(),
    turns: createTurns(),
    log: createFaultLog(dataDir, services.now),
    tell,
  });
}

async function takeOver(dataDir: string, services: Services): Promise<Result<Station>> {
  const listeners = new Set<(event: HostEvent) => void>();
  const tell = (event: HostEvent): void => listeners.forEach((listener) => listener(event));
  let isOpen = true;
  let opened: Context | undefined;
  const closePost = async (): Promise<void> => {
    await Promise.all(MODES.map(async (mode) => opened && closePostOffice(opened, mode)));
  };

  await makeFolder(dataDir);
  const release = await lockFolder(dataDir, () => {
    isOpen = false;
    void closePost();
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

  return ok({
    call: async (operation, request) =>
      isOpen ? dispatch(context.value, operation, request) : fail('host.disconnected'),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    async close() {
      isOpen = false;
      await services.devices.close();
      await context.value.turns.finished();
      await closePost();
      // A recall or a reply may have been waiting for the last send.
      await context.value.turns.finished();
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
