import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, ipcMain, powerMonitor, protocol, session, utilityProcess } from 'electron';
import { problem } from '../core/result.ts';
import { answerAppRequest, APP_SCHEME } from './desktop/app-scheme.ts';
import { answerCalls } from './desktop/calls.ts';
import { stopWith, warn } from './desktop/dialogs.ts';
import { failing, FOR_SMIME, FOR_STORAGE } from './desktop/self-test.ts';
import { squirrelErrand } from './desktop/squirrel.ts';
import { utilityHelper } from './desktop/utility-helper.ts';
import { openWindow } from './desktop/window.ts';
import { builtRendererDir } from './page/files.ts';
import { defaultDataDir } from './station/disk/data-folder.ts';
import { fileProblem } from './station/disk/file-problems.ts';
import { PRIVATE_FOLDER } from './station/disk/files.ts';
import { createFaultLog, logPath } from './station/log.ts';
import { startServices } from './station/services.ts';
import { openStation } from './station/station.ts';

function confineSession(): void {
  protocol.handle(APP_SCHEME, ({ url }) => answerAppRequest(builtRendererDir(), url));
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // It would fetch dictionaries from outside, for as long as it has a language.
  session.defaultSession.setSpellCheckerEnabled(false);
  session.defaultSession.setSpellCheckerLanguages([]);
  // Electron asks where to save a file, but has nowhere to show that saving failed.
  session.defaultSession.on('will-download', (_event, item) => {
    item.once('done', (_done, state) => {
      if (state === 'interrupted') void warn(problem('host.not-saved', { name: item.getFilename() }));
    });
  });
}

async function run(dataDir: string): Promise<void> {
  await app.whenReady();
  const unsound = failing(FOR_STORAGE).join(', ');
  if (unsound) return stopWith(problem('host.storage-self-test', { algorithms: unsound }));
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
  await openWindow(station.value, answerCalls(ipcMain, station.value));
  const algorithms = failing(FOR_SMIME).join(', ');
  if (algorithms) await warn(problem('host.mail-self-test', { algorithms }));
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
  run(dataDir).catch((error: unknown) => {
    // Left running without a window, it would hold the data folder against every later start.
    createFaultLog(dataDir, () => new Date())('starting', error);
    stopWith(problem('host.unexpected', { path: logPath(dataDir) }));
  });
}

const errand = squirrelErrand(process);
if (errand) {
  if (errand.args.length > 0) spawnSync(errand.program, errand.args, { timeout: errand.timeLimitMs });
  app.exit();
} else {
  start(defaultDataDir());
}
