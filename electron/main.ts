import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  app,
  BrowserWindow,
  dialog,
  ipcMain,
  Menu,
  powerMonitor,
  protocol,
  session,
  utilityProcess,
} from 'electron';
import { LANGUAGES } from '../core/language.ts';
import type { Problem } from '../core/result.ts';
import { createTranslator } from '../locales/index.ts';
import { answerAppRequest, APP_SCHEME, APP_URL, isAppUrl } from './desktop/app-scheme.ts';
import { answerCalls } from './desktop/calls.ts';
import { EVENT_CHANNEL } from './desktop/channels.ts';
import { utilityHelper } from './desktop/utility-helper.ts';
import { builtRendererDir } from './page/files.ts';
import { defaultDataDir } from './station/disk/data-folder.ts';
import { fileProblem, PRIVATE_FOLDER } from './station/disk/files.ts';
import { startServices } from './station/services.ts';
import { openStation, type Station } from './station/station.ts';

/** The main process does not know which language the page is in. */
function inBothLanguages({ code, params }: Problem, separator = '\n\n'): string {
  return LANGUAGES.map((language) => createTranslator(language).t(code, { ...params })).join(separator);
}

function stopWith(cause: Problem): void {
  dialog.showErrorBox(app.name, inBothLanguages(cause));
  app.exit(1);
}

/** A browser asks this by itself. Electron would silently refuse to close. */
function agreesToLoseWork(window: BrowserWindow): boolean {
  const buttons = ['host.stay', 'host.leave'].map((code) => inBothLanguages({ code }, ' / '));
  const message = inBothLanguages({ code: 'host.unsaved-work' });
  return dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, cancelId: 0 }) === 1;
}

function confineSession(): void {
  protocol.handle(APP_SCHEME, ({ url }) => answerAppRequest(builtRendererDir(), url));
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // It would fetch dictionaries from outside.
  session.defaultSession.setSpellCheckerEnabled(false);
}

async function openWindow(station: Station): Promise<void> {
  // Hidden, and there only for its keyboard shortcuts.
  const roles = ['appMenu', 'editMenu', 'viewMenu'] as const;
  Menu.setApplicationMenu(Menu.buildFromTemplate(roles.map((role) => ({ role }))));

  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  window.setMenuBarVisibility(false);
  window.once('ready-to-show', () => {
    window.maximize();
    window.show();
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (navigation) => {
    if (!isAppUrl(navigation.url)) navigation.preventDefault();
  });
  window.webContents.on('will-prevent-unload', (objection) => {
    if (agreesToLoseWork(window)) objection.preventDefault();
  });
  const unsubscribe = station.subscribe((event) => window.webContents.send(EVENT_CHANNEL, event));
  window.on('closed', unsubscribe);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  await window.loadURL(APP_URL);
}

async function run(dataDir: string): Promise<void> {
  await app.whenReady();
  const station = await openStation(dataDir, startServices({ startHelper: utilityHelper(utilityProcess) }));
  if (!station.ok) return stopWith(station.error);
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (quitting) => {
    quitting.preventDefault();
    void station.value.close().finally(() => app.exit());
  });
  const lock = (): void => void station.value.call('lock', undefined);
  // Linux reports no screen lock, which leaves suspending and the idle lock.
  powerMonitor.on('suspend', lock);
  powerMonitor.on('lock-screen', lock);
  confineSession();
  answerCalls(ipcMain, station.value);
  await openWindow(station.value);
}

function start(dataDir: string): void {
  // Chromium's profile lives in the data folder, so the single-instance lock is that folder's too.
  const profile = join(dataDir, 'desktop');
  try {
    mkdirSync(profile, { recursive: true, mode: PRIVATE_FOLDER });
  } catch (error) {
    return stopWith(fileProblem(error));
  }
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // Not awaited: Electron is not ready until this module has finished loading.
  void run(dataDir);
}

start(defaultDataDir());
