// Runs main.ts against a stand-in for Electron. That shows how it is wired, and nothing of Electron itself.

import { EventEmitter } from 'node:events';
import { expect, onTestFinished, vi, type Mock } from 'vitest';
import type { Problem } from '../../../core/result.ts';
import { APP_URL } from '../../../electron/shells/desktop/app-scheme.ts';
import { createBridge, createDialogs } from '../../../electron/shells/desktop/bridge.ts';
import type { Station } from '../../../electron/station/station.ts';
import { scratchFolder } from '../../support/scratch.ts';

const nothing = () => {};
export const emitter = <T extends object>(members: T) => Object.assign(new EventEmitter(), members);
const stubs = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, vi.fn<() => void>()])) as Record<Name, Mock>;

/** Strictly equal, so a class instance that arrives as a plain object is caught. */
export function cloned<T>(message: T) {
  const copy = structuredClone(message);
  expect(copy).toStrictEqual(message);
  return copy;
}

interface Surroundings {
  /** Runs it as on Windows, with these two data folders. */
  windows?: { own: string; machine: string };
  /** Why the station cannot be opened. */
  refusal?: Problem;
  /** To every message box. */
  answer?: object;
}

export async function launch(
  station: Station,
  loadURL = async () => {},
  { windows, refusal, answer }: Surroundings = {},
) {
  const handlers = new Map();
  const senderFrame = { url: APP_URL, parent: null };
  const ipcRenderer = emitter({
    invoke: (channel: string, request: unknown) => handlers.get(channel)({ senderFrame }, cloned(request)),
  });
  const page = emitter({
    ...stubs('setWindowOpenHandler', 'isDestroyed', 'reload'),
    send: (channel: string, event: unknown) => ipcRenderer.emit(channel, {}, cloned(event)),
  });
  const window = emitter({
    ...stubs('setMenuBarVisibility', 'isDestroyed', 'maximize', 'show'),
    webContents: page,
    loadURL: vi.fn<() => Promise<void>>(loadURL),
  });
  const permissions = stubs('setPermissionRequestHandler', 'setPermissionCheckHandler');
  const electron = {
    app: emitter({
      ...stubs('whenReady', 'setPath', 'quit', 'exit'),
      isPackaged: true,
      commandLine: stubs('removeSwitch'),
      requestSingleInstanceLock: () => true,
    }),
    BrowserWindow: vi.fn<(options: { webPreferences: object }) => object>(function () {
      electron.app.emit('browser-window-created', {}, window);
      return window;
    }),
    dialog: stubs('showErrorBox', 'showMessageBox', 'showOpenDialog', 'showSaveDialog'),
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
  vi.doMock('../../../electron/station/services.ts', () => ({ startServices: nothing }));
  const openStation = vi.fn<(dataDir: string) => object>(() =>
    refusal ? { ok: false, error: refusal } : { ok: true, value: station },
  );
  vi.doMock('../../../electron/station/station.ts', () => ({ openStation }));
  vi.doMock('../../../services/disk/data-folder.ts', async (original) => {
    const real = await original<typeof import('../../../services/disk/data-folder.ts')>();
    return windows
      ? { ...real, windowsFolders: () => windows, defaultDataDir: () => real.dataDirAmong(windows) }
      : real;
  });
  electron.dialog.showMessageBox.mockResolvedValue(answer);
  await import('../../../electron/main.ts');
  await vi.waitFor(
    () => expect(refusal ? electron.app.exit : window.loadURL).toHaveBeenCalledWith(refusal ? 1 : APP_URL),
    30_000,
  );
  const invoke = async (channel: string, request: unknown) => ipcRenderer.invoke(channel, request);
  const host = createBridge({ invoke, on: ipcRenderer.on.bind(ipcRenderer), off: nothing });
  return { ...electron, window, page, host, openStation, senderFrame, dialogs: createDialogs({ invoke }) };
}
