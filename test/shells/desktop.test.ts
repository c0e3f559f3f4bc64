// Electron itself is not run here. These are the functions that main.ts and preload.ts wire to it.

import { EventEmitter } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import { answerAppRequest, APP_URL } from '../../electron/desktop/app-scheme.ts';
import { createBridge } from '../../electron/desktop/bridge.ts';
import { answerCalls } from '../../electron/desktop/calls.ts';
import { EVENT_CHANNEL } from '../../electron/desktop/channels.ts';
import { errorOf, valueOf } from '../support/results.ts';
import { recordingStation } from './recording-station.ts';
import { PATHS_OUTSIDE, rendererFolder } from './renderer-folder.ts';

type Frame = { url: string; parent: unknown } | null;

function bridgeFrom(senderFrame: Frame) {
  const { station, operations } = recordingStation();
  const handlers = new Map();
  answerCalls({ handle: (channel, answer) => handlers.set(channel, answer) }, station);
  const invoke = async (channel: string, request: unknown) => handlers.get(channel)({ senderFrame }, request);
  const ipc = Object.assign(new EventEmitter(), { invoke });
  return { host: createBridge(ipc), ipc, handlers, operations };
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
