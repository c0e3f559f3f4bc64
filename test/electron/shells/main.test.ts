// The desktop shell's wiring, with a stand-in for Electron.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { OPERATIONS } from '../../../core/host.ts';
import { APP_URL } from '../../../electron/shells/desktop/app-scheme.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { administrator, draftOf, flatImport, settings, start } from '../station/harness.ts';
import { cloned, launch } from './launch.ts';
import { recordingStation } from './recording-station.ts';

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
    Promise.reject(Object.assign(new Error('no page'), { code: 'ERR_FAILED' })),
  );
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(1));
  expect(String(dialog.showErrorBox.mock.calls)).toMatch(
    /could not start \(ERR_FAILED\).*démarrer \(ERR_FAILED\)/s,
  );
});

it('a right click offers Paste in a field, Copy on selected text, and otherwise nothing', async () => {
  const { Menu, page, window } = await launch(recordingStation().station);
  const popup = vi.fn<() => void>();
  Menu.buildFromTemplate.mockClear().mockReturnValue({ popup });
  page.emit('context-menu', {}, { isEditable: true, editFlags: { canPaste: true } });
  page.emit('context-menu', {}, { isEditable: false, editFlags: { canCopy: true } });
  page.emit('context-menu', {}, { isEditable: false, editFlags: { canSelectAll: true } });
  const enabled = Menu.buildFromTemplate.mock.calls.map(([items]) => items.filter((item) => item.enabled));
  expect(enabled).toEqual([
    [{ role: 'paste', label: 'Paste / Coller', enabled: true }],
    [{ role: 'copy', label: 'Copy / Copier', enabled: true }],
  ]);
  expect(popup.mock.calls).toEqual([[{ window }], [{ window }]]);
});

it('the page is sandboxed, is granted nothing, and can neither leave nor open a window', async () => {
  const { BrowserWindow, page, session, app } = await launch(recordingStation().station);
  expect(BrowserWindow.mock.calls[0]![0].webPreferences).toEqual({
    preload: expect.stringContaining('preload.cjs'),
    sandbox: true,
    contextIsolation: true,
    spellcheck: false,
    devTools: false,
  });
  expect(app.commandLine.removeSwitch.mock.calls.flat()).toEqual([
    'remote-debugging-port',
    'remote-debugging-pipe',
  ]);

  const grant = vi.fn<() => void>();
  session.defaultSession.setPermissionRequestHandler.mock.calls[0]![0](page, 'media', grant);
  expect(grant.mock.calls).toEqual([[false]]);
  expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0]![0]()).toBe(false);
  expect(page.setWindowOpenHandler.mock.calls[0]![0]()).toEqual({ action: 'deny' });

  const stopped: string[] = [];
  for (const url of [APP_URL, 'file:///dropped.nist'])
    page.emit('will-navigate', { url, preventDefault: () => stopped.push(url) });
  expect(stopped).toEqual(['file:///dropped.nist']);
});

it('the window is shown once the page has loaded, with no word from the compositor', async () => {
  const { window } = await launch(recordingStation().station);
  await vi.waitFor(() => expect(window.show).toHaveBeenCalledOnce());
});

it.each([
  ['app', 'will-quit'],
  ['window', 'query-session-end'],
  ['powerMonitor', 'shutdown'],
] as const)('%s’s %s waits for the station to close, however often it comes', async (source, event) => {
  const { station } = recordingStation();
  let finish = () => {};
  const close = vi.spyOn(station, 'close').mockReturnValue(new Promise((resolve) => (finish = resolve)));
  const electron = await launch(station);
  const { app } = electron;
  const preventDefault = vi.fn<() => void>();
  electron[source].emit(event, { preventDefault });
  electron[source].emit(event, { preventDefault });
  expect([preventDefault, close, app.exit].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 0]);
  finish();
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledOnce());
});

const windowsFolders = () => ({ own: join(scratchFolder(), 'Data'), machine: join(scratchFolder(), 'Data') });

it.each([
  [0, 'own'],
  [1, 'machine'],
] as const)(
  'a login with its own station is offered a move, and answer %i opens the %s folder',
  async (response, opened) => {
    const windows = windowsFolders();
    mkdirSync(windows.own);
    writeFileSync(join(windows.own, 'station.json'), '');
    const { openStation } = await launch(recordingStation().station, undefined, {
      windows,
      answer: { response },
    });
    expect(openStation.mock.calls.map(([dataDir]) => dataDir)).toEqual([windows[opened]]);
  },
);

it('a second Windows login is told that the station is open under another', async () => {
  const surroundings = { windows: windowsFolders(), refusal: { code: 'station.in-use' } };
  const { dialog } = await launch(recordingStation().station, undefined, surroundings);
  expect(String(dialog.showErrorBox.mock.calls)).toMatch(/another Windows login.*autre compte Windows/s);
});
