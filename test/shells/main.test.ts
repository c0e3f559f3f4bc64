// The desktop shell's wiring, with a real station and a stand-in for Electron.

import { EventEmitter } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { OPERATIONS } from '../../core/host.ts';
import { APP_URL } from '../../electron/desktop/app-scheme.ts';
import { createBridge } from '../../electron/desktop/bridge.ts';
import type { Station } from '../../electron/station/station.ts';
import { administrator, draftOf, flatImport, settings, start } from '../station/harness.ts';
import { scratchFolder } from '../station/scratch.ts';
import { valueOf } from '../support/results.ts';
import { recordingStation } from './recording-station.ts';

const nothing = () => {};
const emitter = <T extends object>(members: T) => Object.assign(new EventEmitter(), members);
const stubs = (...names: string[]) => Object.fromEntries(names.map((name) => [name, vi.fn<() => void>()]));

/** Strictly equal, so a class instance that arrives as a plain object is caught. */
function cloned<T>(message: T) {
  const copy = structuredClone(message);
  expect(copy).toStrictEqual(message);
  return copy;
}

async function launch(station: Station, loadURL = async () => {}) {
  const handlers = new Map();
  const senderFrame = { url: APP_URL, parent: null };
  const ipcRenderer = emitter({
    invoke: (channel: string, request: unknown) => handlers.get(channel)({ senderFrame }, cloned(request)),
  });
  const page = emitter({
    ...stubs('setWindowOpenHandler', 'isDestroyed'),
    reload: vi.fn<() => void>(),
    send: (channel: string, event: unknown) => ipcRenderer.emit(channel, {}, cloned(event)),
  });
  const window = emitter({
    setMenuBarVisibility: nothing,
    webContents: page,
    loadURL: vi.fn<() => Promise<void>>(loadURL),
  });
  const permissions = stubs('setPermissionRequestHandler', 'setPermissionCheckHandler');
  const electron = {
    app: emitter({
      ...stubs('whenReady', 'setPath', 'quit'),
      exit: vi.fn<() => void>(),
      requestSingleInstanceLock: () => true,
    }),
    BrowserWindow: function () {
      return window;
    },
    dialog: stubs('showErrorBox', 'showMessageBox'),
    ipcMain: { handle: (channel: string, answer: unknown) => handlers.set(channel, answer) },
    Menu: stubs('setApplicationMenu', 'buildFromTemplate'),
    powerMonitor: new EventEmitter(),
    protocol: stubs('handle', 'registerSchemesAsPrivileged'),
    session: {
      defaultSession: emitter({
        ...permissions,
        ...stubs('setSpellCheckerEnabled', 'setSpellCheckerLanguages'),
      }),
    },
    utilityProcess: {},
  };
  vi.resetModules();
  vi.stubEnv('EFCD_DATA_DIR', scratchFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.doMock('electron', () => electron);
  vi.doMock('../../electron/station/services.ts', () => ({ startServices: nothing }));
  vi.doMock('../../electron/station/station.ts', () => ({
    openStation: () => ({ ok: true, value: station }),
  }));
  await import('../../electron/main.ts');
  await vi.waitFor(() => expect(window.loadURL).toHaveBeenCalledWith(APP_URL), 30_000);
  const invoke = async (channel: string, request: unknown) => ipcRenderer.invoke(channel, request);
  const host = createBridge({ invoke, on: ipcRenderer.on.bind(ipcRenderer), off: nothing });
  return { ...electron, page, host };
}

it('a real station’s answers and events survive a structured clone', async () => {
  const { host, powerMonitor } = await launch((await start(scratchFolder())).station);
  const events: unknown[] = [];
  host.subscribe((event) => events.push(event));
  const caseId = crypto.randomUUID();
  valueOf(cloned(await host.setUp({ administrator, settings })));
  valueOf(cloned(await host.signIn(administrator)));
  valueOf(cloned(await host.importFlat(flatImport(caseId))));
  valueOf(cloned(await host.saveDraft({ caseId, draft: draftOf('ESSAI') })));
  for (const operation of OPERATIONS.filter((name) => name !== 'signOut' && name !== 'lock')) {
    const answer = cloned(await (host[operation] as () => Promise<unknown>)());
    expect(answer, operation).not.toMatchObject({ error: { code: 'host.disconnected' } });
  }
  events.length = 0;
  powerMonitor.emit('suspend');
  await expect.poll(() => JSON.stringify(events)).toContain('lock');
});

it('a reload cancels the capture in progress, and so does a crash, which then reloads', async () => {
  const { station, operations } = recordingStation();
  const { host, page } = await launch(station);
  const capture = () => host.captureFlat({ captureId: 'c' } as never);
  await capture();
  page.emit('did-navigate');
  await capture();
  page.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(operations).toEqual(['captureFlat', 'page left', 'captureFlat', 'page left']);
  await vi.waitFor(() => expect(page.reload).toHaveBeenCalledOnce());
});

it('a start that fails says why in both languages, and ends', async () => {
  const { app, dialog } = await launch(recordingStation().station, () =>
    Promise.reject(new Error('no page')),
  );
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(1));
  expect(String(dialog.showErrorBox!.mock.calls)).toMatch(/could not start.*no page.*pas pu démarrer/s);
});

it('a download that fails is reported, and one that is cancelled is not', async () => {
  const { session, dialog } = await launch(recordingStation().station);
  for (const state of ['cancelled', 'completed', 'interrupted']) {
    const item = emitter({ getFilename: () => `${state}.nist` });
    session.defaultSession.emit('will-download', {}, item);
    item.emit('done', {}, state);
  }
  expect(dialog.showMessageBox!.mock.calls).toEqual([
    [{ type: 'warning', message: expect.stringContaining('interrupted.nist was not saved') }],
  ]);
});
