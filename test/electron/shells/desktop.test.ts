// Electron itself is not run here. These are the functions that main.ts and preload.ts wire to it.

import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { ok } from '../../../core/result.ts';
import { MAX_MESSAGE_BYTES } from '../../../core/wire.ts';
import { answerAppRequest, APP_URL } from '../../../electron/shells/desktop/app-scheme.ts';
import { createBridge } from '../../../electron/shells/desktop/bridge.ts';
import { answerCalls } from '../../../electron/shells/desktop/calls.ts';
import { EVENT_CHANNEL } from '../../../electron/shells/desktop/channels.ts';
import { failing, FOR_SMIME, FOR_STORAGE } from '../../../electron/shells/desktop/self-test.ts';
import { squirrelTask } from '../../../electron/shells/desktop/squirrel.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { flatImport } from '../station/harness.ts';
import { recordingStation } from './recording-station.ts';
import { PATHS_OUTSIDE, rendererFolder } from './renderer-folder.ts';

type Frame = { url: string; parent: unknown } | null;

function bridgeFrom(senderFrame: Frame) {
  const { station, operations } = recordingStation();
  const handlers = new Map();
  answerCalls({ handle: (channel, answer) => handlers.set(channel, answer) }, station);
  const invoke = async (channel: string, request: unknown) => handlers.get(channel)({ senderFrame }, request);
  const ipc = Object.assign(new EventEmitter(), { invoke });
  return { host: createBridge(ipc), ipc, handlers, operations, station };
}

describe('the bridge', () => {
  const appFrame = { url: `${APP_URL}#/cases`, parent: null };

  it('carries a call from the app’s own page', async () => {
    const answer = await bridgeFrom(appFrame).host.buildPacket({ caseId: 'c' });
    expect(valueOf(answer)).toEqual({ operation: 'buildPacket', request: { caseId: 'c' } });
  });

  it.each<Frame>([
    null,
    { url: 'about:blank', parent: null },
    { url: 'efcd://station.other.test/', parent: null },
    { url: APP_URL, parent: appFrame },
  ])('carries none from %j', async (frame) => {
    const { host, operations } = bridgeFrom(frame);
    expect(errorOf(await host.listCases()).code).toBe('host.bad-request');
    expect(operations).toEqual([]);
  });

  it('refuses an oversized message, as the browser shell does', async () => {
    const { host, operations } = bridgeFrom(appFrame);
    const importOf = (bytes: number) => host.importFlat({ ...flatImport('c'), file: new Uint8Array(bytes) });
    expect(errorOf(await importOf(MAX_MESSAGE_BYTES)).code).toBe('host.too-large');
    expect(operations).toEqual([]);
    expect((await importOf(1000)).ok).toBe(true);
  });

  it('drops undefined keys from a request, as the browser shell does', async () => {
    const { host, station } = bridgeFrom(appFrame);
    const call = vi.spyOn(station, 'call');
    await host.saveDraft({ draft: { fields: { NAME: undefined, SEX: ['U'] } } } as never);
    expect(call.mock.calls).toStrictEqual([['saveDraft', { draft: { fields: { SEX: ['U'] } } }]]);
  });

  it('gives the page an answer’s own bytes, and none that lie beside them', async () => {
    const { host, station } = bridgeFrom(appFrame);
    vi.spyOn(station, 'call').mockResolvedValue(ok(Buffer.from('packet, then a key').subarray(0, 6)));
    const bytes = valueOf(structuredClone(await host.readPacket({ caseId: 'c', tcn: 't' })));
    expect(Buffer.from(bytes.buffer).toString()).toBe('packet');
  });

  it('answers with a problem when IPC rejects', async () => {
    const { host, handlers } = bridgeFrom(appFrame);
    handlers.clear();
    expect(errorOf(await host.readState()).code).toBe('host.disconnected');
  });

  it('passes events on without the IPC event, until told to stop', () => {
    const { host, ipc } = bridgeFrom(appFrame);
    const listener = vi.fn<() => void>();
    const stop = host.subscribe(listener);
    ipc.emit(EVENT_CHANNEL, { sender: ipc }, { kind: 'disconnected' });
    stop();
    ipc.emit(EVENT_CHANNEL, { sender: ipc }, { kind: 'disconnected' });
    expect(listener.mock.calls).toEqual([[{ kind: 'disconnected' }]]);
  });
});

describe('the self-test', () => {
  it('passes on OpenSSL', () => expect(failing({ ...FOR_STORAGE, ...FOR_SMIME })).toEqual([]));

  it('names an algorithm that is wrong or missing', () => {
    const missing = () => createHash('unknown').digest().length > 0;
    expect(failing({ right: () => true, wrong: () => false, missing })).toEqual(['wrong', 'missing']);
  });
});

describe('a launch by the Windows installer', () => {
  const execPath = 'C:\\Local\\efcd_desktop\\app-1.0.0\\efcd.exe';
  const errandFor = (event: string) => squirrelTask({ platform: 'win32', argv: [execPath, event], execPath });

  it.each([
    ['--squirrel-install', ['--createShortcut=efcd.exe']],
    ['--squirrel-updated', ['--createShortcut=efcd.exe']],
    ['--squirrel-uninstall', ['--removeShortcut=efcd.exe']],
    ['--squirrel-obsolete', []],
  ])('%s asks the updater for %j', (event, args) => {
    expect(errandFor(event)).toMatchObject({ program: 'C:\\Local\\efcd_desktop\\Update.exe', args });
  });

  it('is an ordinary start on the first run', () => expect(errandFor('--squirrel-firstrun')).toBeUndefined());
});

describe('the app’s scheme', () => {
  it('serves the renderer under its content security policy', async () => {
    const folder = rendererFolder();
    const page = await answerAppRequest(folder, APP_URL);
    expect(await page.text()).toBe('the page');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(await (await answerAppRequest(folder, `${APP_URL}assets/index-B_x-1.js?v=1`)).text()).toBe(
      'the script',
    );
  });

  it('serves nothing else', async () => {
    const folder = rendererFolder();
    for (const url of ['efcd://other/', ...PATHS_OUTSIDE.map((path) => APP_URL + path.slice(1))]) {
      expect((await answerAppRequest(folder, url)).status, url).toBe(404);
    }
  });
});
