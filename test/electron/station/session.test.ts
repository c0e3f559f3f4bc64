import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { OPERATIONS, type HostEvent } from '../../../core/host.ts';
import type { Result } from '../../../core/result.ts';
import { ROLES } from '../../../core/station/roles.ts';
import { openStation } from '../../../electron/station/station.ts';
import { PASSWORD_COST } from '../../../services/disk/sealing.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { filesIn, scratchFolder } from '../../support/scratch.ts';
import { hire } from './access/staff.ts';
import {
  administrator,
  draftOf,
  flatImport,
  quickServices,
  resume,
  settings,
  signedIn,
  start,
} from './harness.ts';

type AnyCall = (request?: unknown) => Promise<Result<unknown>>;

describe('setting up', () => {
  it('goes from new to signed out to signed in, at the real password cost', async () => {
    const { host } = await start(join(scratchFolder(), 'new'), { passwordCost: PASSWORD_COST });
    expect(valueOf(await host.readState())).toEqual({ phase: 'new' });
    expect(errorOf(await host.signIn(administrator)).code).toBe('host.not-set-up');
    valueOf(await host.setUp({ administrator, settings }));
    expect(valueOf(await host.readState())).toEqual({ phase: 'signed-out', language: 'fr' });
    const session = valueOf(await host.signIn(administrator));
    expect(session).toMatchObject({ operator: { name: 'Josée Exemple', username: 'jexemple' }, settings });
    expect(valueOf(await host.readState())).toEqual({ phase: 'signed-in', session });
  });

  it('happens once, even on a double click', async () => {
    const { host } = await start(scratchFolder());
    const [first, second] = await Promise.all([1, 2].map(() => host.setUp({ administrator, settings })));
    expect([first!.ok, errorOf(second!).code]).toEqual([true, 'host.already-set-up']);
  });

  it('refuses a short password and a bad agency', async () => {
    const { host } = await start(scratchFolder());
    expect((await host.setUp({ administrator: { ...administrator, password: 'short' }, settings })).ok).toBe(
      false,
    );
    const refused = await host.setUp({ administrator, settings: { ...settings, agency: 'ZZ1' } });
    expect(errorOf(refused).code).toBe('host.settings-refused');
    expect(valueOf(await host.readState()).phase).toBe('new');
  });

  it('keeps the agency as it is sent, however it was typed', async () => {
    const { host } = await start(scratchFolder());
    valueOf(await host.setUp({ administrator, settings: { ...settings, agency: ' on12345' } }));
    expect(valueOf(await host.signIn(administrator)).settings.agency).toBe('ON12345');
    expect(valueOf(await host.saveSettings({ ...settings, agency: 'ns54321 ' })).agency).toBe('NS54321');
  });

  it('is still to do after the command has taken numbers', async () => {
    const dataDir = scratchFolder();
    valueOf(await takeControlNumbers(dataDir, { agency: 'ON12345', withDcn: true, now: new Date() }));
    expect(valueOf(await (await start(dataDir)).host.readState()).phase).toBe('new');
  });

  it('is not offered over cases whose keys have gone', async () => {
    const { host, dataDir, caseId, close } = await signedIn();
    await host.saveDraft({ caseId, draft: draftOf('A') });
    await close();
    rmSync(join(dataDir, 'station.json'));
    const again = (await start(dataDir)).host;
    expect(errorOf(await again.readState()).code).toBe('station.keys-missing');
    expect(errorOf(await again.setUp({ administrator, settings })).code).toBe('station.keys-missing');
  });
});

describe('signing in', () => {
  it('answers a wrong password and an unknown username alike', async () => {
    const { host } = await signedIn();
    await host.signOut();
    for (const wrong of [{ password: administrator.password.toUpperCase() }, { username: 'other' }]) {
      expect(errorOf(await host.signIn({ ...administrator, ...wrong }))).toEqual({
        code: 'host.wrong-credentials',
      });
    }
    expect(valueOf(await host.readState()).phase).toBe('signed-out');
  });

  it('minds neither the username’s case nor how accents were typed', async () => {
    const { host, session } = await signedIn();
    const typed = { username: ' JExemple ', password: administrator.password.normalize('NFD') };
    expect(valueOf(await host.signIn(typed))).toEqual(session);
  });

  it('gives the same keys and the saved settings after a restart, and other keys elsewhere', async () => {
    const { host, session, dataDir, close } = await signedIn();
    const changed = valueOf(await host.saveSettings({ ...settings, qualityThreshold: 2 }));
    expect((await host.saveSettings({ ...settings, destination: '' })).ok).toBe(false);
    await close();
    expect((await resume(dataDir)).session).toEqual({ ...session, settings: changed });
    const other = (await signedIn()).session;
    expect(other.vaultId).not.toBe(session.vaultId);
    expect(other.workingSetKey).not.toEqual(session.workingSetKey);
  });
});

describe('requests', () => {
  it('are refused when they are not in the expected form', async () => {
    const { host, caseId } = await signedIn();
    // Rights are checked first.
    valueOf(await host.signIn(await hire(host, 'alex', [...ROLES])));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...OPERATIONS), fc.jsonValue(), async (operation, request) => {
        // Its one field is optional, so an object without it is in the expected form.
        fc.pre(operation !== 'readNumbers' || request?.constructor !== Object);
        expect(errorOf(await (host[operation] as AnyCall)(request)).code).toBe('host.bad-request');
      }),
    );
    expect(errorOf(await host.discardDraft({ caseId: `../${caseId}` })).code).toBe('host.bad-request');
  });

  it('survive a bug, which is logged without its message', async () => {
    const prepareFlat = () => Promise.reject(new TypeError('Cannot read Côté\n at Tremblay:1:2'));
    const { host, dataDir, caseId } = await signedIn({ imaging: { ...quickServices.imaging, prepareFlat } });
    expect(errorOf(await host.importFlat(flatImport(caseId))).code).toBe('host.unexpected');
    const log = readFileSync(join(dataDir, 'host.log'), 'utf8');
    expect(JSON.parse(log)).toMatchObject({ during: 'importFlat', kind: 'TypeError' });
    expect(log).toContain('session.test.ts');
    expect(log).not.toMatch(/Côté|Tremblay/);
    expect((await host.saveDraft({ caseId, draft: draftOf('A') })).ok).toBe(true);
  });
});

/** Runs the clock fast until `work` is done. Only for a wait that no live station has to keep up with. */
async function hurried<T>(work: () => Promise<T>) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const ticking = setInterval(() => vi.advanceTimersByTime(50), 1);
  try {
    return await work();
  } finally {
    clearInterval(ticking);
    vi.useRealTimers();
  }
}

describe('the data folder', () => {
  it('takes one station at a time', async () => {
    const { dataDir, close } = await signedIn();
    expect(errorOf(await openStation(dataDir, quickServices)).code).toBe('station.in-use');
    await close();
    expect((await resume(dataDir)).session.settings).toEqual(settings);
  });

  it.each([
    ['a moment ago', 0],
    ['before the clock was set back', 3600],
  ])('is taken over from a station that died %s', async (_, secondsAhead) => {
    const dataDir = scratchFolder();
    const touched = Date.now() / 1000 + secondsAhead;
    mkdirSync(join(dataDir, 'station.lock'));
    utimesSync(join(dataDir, 'station.lock'), touched, touched);
    const state = await hurried(async () => (await start(dataDir)).host.readState());
    expect(valueOf(state).phase).toBe('new');
  });

  it('is left alone by a station that has lost its lock', async () => {
    const { host, dataDir, caseId } = await signedIn();
    const event = new Promise<HostEvent>((resolve) => host.subscribe(resolve));
    rmSync(join(dataDir, 'station.lock'), { recursive: true });
    expect(await event).toEqual({ kind: 'disconnected' });
    expect(errorOf(await host.saveDraft({ caseId, draft: draftOf('A') })).code).toBe('host.disconnected');
  });

  it.each([
    ['{"version":3}', 'station.newer-format'],
    ['{"version":1,"id', 'station.damaged'],
  ])('is refused untouched when station.json is %s', async (content, code) => {
    const dataDir = scratchFolder();
    writeFileSync(join(dataDir, 'station.json'), content);
    const before = filesIn(dataDir);
    expect(errorOf(await openStation(dataDir, quickServices)).code).toBe(code);
    expect(filesIn(dataDir)).toEqual(before);
  });

  it('cannot be a file', async () => {
    const path = join(scratchFolder(), 'file');
    writeFileSync(path, '');
    expect(errorOf(await openStation(path, quickServices))).toEqual({
      code: 'station.not-folder',
      params: { path },
    });
  });
});
