import { spawnSync } from 'node:child_process';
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
import { errorCode } from '../core/error-code.ts';
import { fail, problem, type Problem, type Result } from '../core/result.ts';
import { defaultDataDir, desktopProfileDir, windowsFolders } from '../services/disk/data-folder.ts';
import { fileProblem } from '../services/disk/file-problems.ts';
import { PRIVATE_FOLDER } from '../services/disk/files.ts';
import { builtRendererDir } from '../services/page/files.ts';
import { answerAppRequest, APP_SCHEME, APP_URL, isAppUrl } from './shells/desktop/app-scheme.ts';
import { answerCalls } from './shells/desktop/calls.ts';
import { EVENT_CHANNEL } from './shells/desktop/channels.ts';
import { closeBeforeEnding } from './shells/desktop/closing.ts';
import { answerDialogs } from './shells/desktop/file-dialogs.ts';
import { contextMenuTemplate, menuTemplate } from './shells/desktop/menu.ts';
import { inBothLanguages, label, warn } from './shells/desktop/messages.ts';
import { offerMove } from './shells/desktop/offer-move.ts';
import { plainMessage } from './shells/desktop/plain-message.ts';
import { failing, FOR_SMIME, FOR_STORAGE } from './shells/desktop/self-test.ts';
import { squirrelTask } from './shells/desktop/squirrel.ts';
import { utilityHelper } from './shells/desktop/utility-helper.ts';
import { startServices } from './station/services.ts';
import { openStation, type Station } from './station/station.ts';

async function stopWith(cause: Problem): Promise<void> {
  // Any sooner, Linux would write the message to a terminal that nobody sees.
  await app.whenReady();
  dialog.showErrorBox(app.name, inBothLanguages(cause));
  app.exit(1);
}

/** A browser asks this by itself. Electron would silently refuse to close. */
function agreesToLoseWork(window: BrowserWindow): boolean {
  const buttons = ['host.stay', 'host.leave'].map(label);
  const message = inBothLanguages({ code: 'host.unsaved-work' });
  return dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, cancelId: 0 }) === 1;
}

function confineSession(): void {
  protocol.handle(APP_SCHEME, ({ url }) => answerAppRequest(builtRendererDir(), url));
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // It would fetch dictionaries from outside, for as long as it has a language.
  session.defaultSession.setSpellCheckerEnabled(false);
  session.defaultSession.setSpellCheckerLanguages([]);
}

function watchPage(window: BrowserWindow, station: Station): void {
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (navigation) => {
    if (!isAppUrl(navigation.url)) navigation.preventDefault();
  });
  page.on('will-prevent-unload', (objection) => {
    if (agreesToLoseWork(window)) objection.preventDefault();
  });
  page.on('context-menu', (_event, clicked) => {
    const items = contextMenuTemplate(label, clicked);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  // Fires on a reload, but not on a move within the page.
  page.on('did-navigate', () => station.pageLeft());
  page.on('render-process-gone', (_event, { reason }) => {
    station.pageLeft();
    if (reason === 'clean-exit') return;
    // Waiting for the officer keeps a page that always crashes from looping.
    void warn(dialog, window, problem('host.page-crashed')).then(() => page.isDestroyed() || page.reload());
  });
}

async function openWindow(station: Station): Promise<BrowserWindow> {
  const devTools = !app.isPackaged;
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(label, devTools)));
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
      devTools,
    },
  });
  window.setMenuBarVisibility(false);
  answerDialogs(ipcMain, dialog, window);
  watchPage(window, station);
  const page = window.webContents;
  // The page is destroyed a moment before the window says that it has closed.
  const unsubscribe = station.subscribe(
    (event) => page.isDestroyed() || page.send(EVENT_CHANNEL, plainMessage(event)),
  );
  window.on('closed', unsubscribe);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  await window.loadURL(APP_URL);
  // Not on 'ready-to-show', which Wayland may never send to a hidden window (electron/electron#48859).
  window.maximize();
  window.show();
  return window;
}

async function openDefaultStation(profile: string): Promise<Result<Station>> {
  const folders = windowsFolders();
  let found = await defaultDataDir();
  if (found.ok && found.value === folders?.own) {
    await offerMove(dialog, folders, profile);
    found = await defaultDataDir();
  }
  if (!found.ok) return found;
  const station = await openStation(
    found.value,
    startServices({ startHelper: utilityHelper(utilityProcess) }),
  );
  // A second start by the same login has already yielded to the first.
  const isTaken = !station.ok && station.error.code === 'station.in-use' && found.value === folders?.machine;
  return isTaken ? fail('host.other-login') : station;
}

async function run(profile: string): Promise<void> {
  await app.whenReady();
  const unsound = failing(FOR_STORAGE).join(', ');
  if (unsound) return stopWith(problem('host.storage-self-test', { algorithms: unsound }));
  const station = await openDefaultStation(profile);
  if (!station.ok) return stopWith(station.error);
  closeBeforeEnding(app, powerMonitor, station.value);
  const lock = (): void => void station.value.call('lock', undefined);
  // Linux reports no screen lock, which leaves suspending and the idle lock.
  powerMonitor.on('suspend', lock);
  powerMonitor.on('lock-screen', lock);
  confineSession();
  answerCalls(ipcMain, station.value);
  const window = await openWindow(station.value);
  const algorithms = failing(FOR_SMIME).join(', ');
  if (algorithms) await warn(dialog, window, problem('host.mail-self-test', { algorithms }));
}

function start(): void {
  const profile = desktopProfileDir();
  try {
    mkdirSync(profile, { recursive: true, mode: PRIVATE_FOLDER });
  } catch (error) {
    return void stopWith(fileProblem(error));
  }
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  if (app.isPackaged) {
    // No fuse turns these off, and either would let another program read the page and make its calls.
    app.commandLine.removeSwitch('remote-debugging-port');
    app.commandLine.removeSwitch('remote-debugging-pipe');
  }
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // Not awaited: Electron is not ready until this module has finished loading.
  run(profile).catch((error: unknown) => {
    // Left running without a window, it would hold the data folder against every later start.
    void stopWith(problem('host.start-failed', { reason: errorCode(error) }));
  });
}

const task = squirrelTask(process);
if (task) {
  if (task.args.length > 0) spawnSync(task.program, task.args, { timeout: task.timeLimitMs });
  app.exit();
} else {
  start();
}
