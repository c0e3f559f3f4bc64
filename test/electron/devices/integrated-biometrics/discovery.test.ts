import { fork } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fail, ok } from '../../../../core/result.ts';
import { findLibrary } from '../../../../electron/devices/integrated-biometrics/library-path.ts';
import { utilityHelper } from '../../../../electron/shells/desktop/utility-helper.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { buildFakeLibrary, canBuildFakeLibrary } from './fake-library.ts';
import { acquisition, attachedScanner, pattern, watchedDriver } from './rig.ts';

it('a file that is no library is named, and not tried every time', async () => {
  const libraryPath = join(scratchFolder(), 'notes.txt');
  writeFileSync(libraryPath, 'Not a library.');
  const { driver, helpers } = watchedDriver({ libraryPath });
  for (let i = 0; i < 6; i++) {
    expect(errorOf(await driver.discover())).toMatchObject({
      code: 'ib.unloadable',
      params: { path: libraryPath },
    });
  }
  expect(helpers.started).toBe(2);
  await vi.waitUntil(() => helpers.running.size === 0, { timeout: 60_000 });
});

it('on Windows, the library is found where its installer puts it', async () => {
  const env = { ProgramFiles: scratchFolder(), PATH: scratchFolder() };
  const folder = join(env.ProgramFiles, 'Integrated Biometrics/IBScanUltimateSDK_x64/Bin');
  mkdirSync(folder, { recursive: true });
  vi.stubGlobal('process', { ...process, platform: 'win32', env });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await findLibrary(undefined)).toEqual(fail('ib.not-installed'));
  writeFileSync(join(folder, 'IBScanUltimate.dll'), '');
  expect(await findLibrary(undefined)).toEqual(ok(join(folder, 'IBScanUltimate.dll')));
});

describe.skipIf(!canBuildFakeLibrary)('with a library', () => {
  it('starts no process until it is installed, and then only one', async () => {
    const folder = scratchFolder();
    const path = join(folder, 'libIBScanUltimate.so');
    vi.stubEnv('EFCD_IB_LIBRARY', path);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { driver, helpers } = watchedDriver({});
    for (let i = 0; i < 3; i++) expect(await driver.discover()).toEqual(fail('ib.not-at-path', { path }));
    expect(helpers.started).toBe(0);

    buildFakeLibrary(folder);
    const equipment = { make: 'Integrated Biometrics', model: 'KOJAK', serialNumber: 'KJ0001' };
    for (const found of await Promise.all([driver.discover(), driver.discover()])) {
      expect(valueOf(found)).toMatchObject([{ info: { equipment, takes: 'flats' } }]);
    }
    expect(helpers.started).toBe(1);
  });

  it('finds the scanner again after a crash', async () => {
    const { library, driver } = await attachedScanner();
    library.script({ 'crash.GetDeviceCount': true });
    expect(await driver.discover()).toEqual(fail('ib.crashed'));
    library.script({});
    expect(valueOf(await driver.discover())).toHaveLength(1);
  });

  it('works, and ends a hang, over a stand-in for Electron’s utility process', async () => {
    const parentPort = `process.parentPort = {
      on: (event, listener) => process.on(event, (data) => listener({ data })),
      postMessage: (message) => process.send(message),
    };`;
    const execArgv = ['--import', `data:text/javascript,${encodeURIComponent(parentPort)}`];
    const startHelper = utilityHelper({
      fork(file, args, options) {
        const child = fork(file, args, { ...options, execArgv, serialization: 'advanced' });
        return Object.assign(child, {
          pid: child.pid,
          postMessage: (message: object) => void child.send(message),
        });
      },
    });
    const { library, scanner, helpers } = await attachedScanner({
      startHelper,
      timeLimits: { callMs: 1500 },
    });
    library.script({ 'hang.BGetImageEx': true });
    expect(await scanner.acquire(acquisition())).toEqual(fail('device.silent'));
    await vi.waitUntil(() => helpers.running.size === 0, { timeout: 60_000 });
    library.script({});
    expect(valueOf(await scanner.acquire(acquisition())).image).toEqual(pattern());
  });
});
