import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket as NodeSocket } from 'ws';
import type { HostEvent } from '../../../core/host.ts';
import { MAX_MESSAGE_BYTES } from '../../../core/wire.ts';
import { serveStation } from '../../../electron/shells/browser/server.ts';
import { UNATTENDED_MS } from '../../../electron/shells/browser/tabs.ts';
import { answerAppRequest, APP_URL } from '../../../electron/shells/desktop/app-scheme.ts';
import { hostOverSocket } from '../../../renderer/shared/host/socket.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { recordingStation } from './recording-station.ts';
import { PATHS_OUTSIDE, rendererFolder } from './renderer-folder.ts';

async function startShell() {
  const recording = recordingStation();
  const serving = valueOf(await serveStation(recording.station, 0, rendererFolder()));
  onTestFinished(serving.close);
  const { origin, hostname, port, search } = new URL(serving.url);

  async function request(path: string, headers = {}) {
    const [response] = (await once(get({ hostname, port, path, headers }), 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  const launch = await request(`/${search}`);
  const cookie = launch.headers['set-cookie']![0]!.split(';')[0]!;

  function openTab(headers: Record<string, string> = { cookie, origin }) {
    const socket = new NodeSocket(`ws://${hostname}:${port}/host`, { headers }).on('error', () => {});
    const host = hostOverSocket(socket as unknown as WebSocket);
    const events: HostEvent[] = [];
    host.subscribe((event) => events.push(event));
    return { socket, host, events };
  }

  return { ...recording, ...serving, origin, port, search, launch, cookie, request, openTab };
}

const flat = (file: Uint8Array) =>
  ({ caseId: 'c', file, position: 13, source: 'card', missing: [] }) as const;

describe('pages', () => {
  it('trades the launch token for a cookie that scripts and other sites cannot use', async () => {
    const { url, launch, cookie, request } = await startShell();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{43}$/);
    expect(launch).toMatchObject({ status: 303, headers: { location: '/' } });
    expect(launch.headers['set-cookie']![0]).toMatch(/HttpOnly; SameSite=Strict/);

    const page = await request('/', { cookie: `other=1; ${cookie}` });
    expect(page.body).toBe('the page');
    expect((await request('/assets/index-B_x-1.js', { cookie })).headers['content-type']).toMatch(
      /javascript/,
    );
  });

  it('has one strict content security policy, for pages and refusals, in both shells', async () => {
    const { request, cookie } = await startShell();
    const policy = (await answerAppRequest(rendererFolder(), APP_URL)).headers.get(
      'content-security-policy',
    )!;
    for (const page of [
      await request('/', { cookie }),
      await request('/none', { cookie }),
      await request('/'),
    ]) {
      expect(page.headers['content-security-policy']).toBe(policy);
    }

    const directives = policy.split('; ');
    // The last three do not fall back on default-src.
    for (const name of ['default-src', 'base-uri', 'form-action', 'frame-ancestors']) {
      expect(directives).toContain(`${name} 'none'`);
    }
    const looser = directives.filter((directive) => !/^[a-z-]+ '(none|self)'$/.test(directive));
    expect(looser).toEqual(["img-src 'self' blob: data:"]);
  });

  it('refuses in both languages without the token, or with that of an earlier launch', async () => {
    const [{ request, port }, earlier] = [await startShell(), await startShell()];
    const stale = { cookie: earlier.cookie.replace(earlier.port, port) };
    for (const page of [await request('/'), await request(`/${earlier.search}`), await request('/', stale)]) {
      expect(page.status).toBe(403);
      expect(page.body).toMatch(/lang="en".*has been restarted.*lang="fr".*a été redémarré/);
    }
  });

  it.each([{ host: 'other.test' }, { origin: 'http://other.test' }])(
    'refuses %j, token or not',
    async (headers) => {
      const { request, search, cookie } = await startShell();
      expect((await request(`/${search}`, headers)).status).toBe(403);
      expect((await request('/', { ...headers, cookie })).body).toContain('only at its own address');
    },
  );

  it('serves nothing from outside the renderer', async () => {
    const { request, cookie } = await startShell();
    for (const path of PATHS_OUTSIDE) expect((await request(path, { cookie })).status, path).toBe(404);
  });

  it('says when the port is taken', async () => {
    const { station, port } = await startShell();
    const refusal = errorOf(await serveStation(station, Number(port), ''));
    expect(refusal).toEqual({ code: 'host.port-in-use', params: { port: Number(port) } });
  });
});

describe('calls', () => {
  it('carries requests, answers and events, bytes included', async () => {
    const { openTab, emit } = await startShell();
    const { host, events } = openTab();
    const request = flat(Uint8Array.of(0, 29, 255));
    expect(
      (await Promise.all([host.importFlat(request), host.readState()])).map((answer) =>
        valueOf<unknown, unknown>(answer),
      ),
    ).toEqual([{ operation: 'importFlat', request }, { operation: 'readState' }]);
    emit({ kind: 'disconnected' });
    await expect.poll(() => events).toEqual([{ kind: 'disconnected' }]);
  });

  it('takes no socket without the cookie, its own origin and its own host', async () => {
    const { openTab, cookie, origin, operations } = await startShell();
    for (const tab of [
      openTab({ origin }),
      openTab({ cookie }),
      openTab({ cookie, origin: 'http://other.test' }),
      openTab({ cookie, origin, host: 'other.test' }),
    ]) {
      expect(errorOf(await tab.host.readState()).code).toBe('host.disconnected');
    }
    expect(operations).toEqual([]);
  });

  it('refuses an oversized file and stays connected', async () => {
    const { host } = (await startShell()).openTab();
    expect(errorOf(await host.importFlat(flat(new Uint8Array(MAX_MESSAGE_BYTES)))).code).toBe(
      'host.too-large',
    );
    expect((await host.readState()).ok).toBe(true);
  });

  it('drops a tab on the stated length of an oversized message, before any of it comes', async () => {
    const { openTab, operations } = await startShell();
    const { socket } = openTab();
    const [[upgrade]] = await Promise.all([once(socket, 'upgrade'), once(socket, 'open')]);
    // RFC 6455, 5.2: a whole binary message, masked, with a 64-bit length.
    const header = Buffer.alloc(14).fill(Uint8Array.of(0x82, 0xff), 0, 2);
    header.writeBigUInt64BE(BigInt(MAX_MESSAGE_BYTES + 1), 2);
    (upgrade as IncomingMessage).socket.write(header);
    expect((await once(socket, 'close'))[0]).toBe(1009);
    expect((await openTab().host.readState()).ok).toBe(true);
    expect(operations).toEqual(['page left', 'readState']);
  });

  it('drops a tab that sends nonsense, and serves the next', async () => {
    const { openTab } = await startShell();
    const { socket } = openTab();
    await once(socket, 'open');
    socket.send('not a call');
    expect((await once(socket, 'close'))[0]).toBe(1007);
    expect((await openTab().host.readState()).ok).toBe(true);
  });

  it('fails waiting and later calls when the host stops, and says so once', async () => {
    const { openTab, close, station } = await startShell();
    const { host, events } = openTab();
    await host.readState();
    vi.spyOn(station, 'call').mockReturnValue(new Promise(() => {}));
    const waiting = host.listCases();
    await close();
    expect(errorOf(await waiting).code).toBe('host.disconnected');
    expect(errorOf(await host.readState()).code).toBe('host.disconnected');
    expect(events).toEqual([{ kind: 'disconnected' }]);
  });
});

describe('tabs', () => {
  it('makes a second tab yield to the first', async () => {
    const { openTab, operations } = await startShell();
    const first = openTab();
    await first.host.readState();
    const second = openTab();
    expect((await second.host.signOut()).ok).toBe(false);
    expect(second.events).toEqual([{ kind: 'already-open' }]);
    expect((await first.host.listCases()).ok).toBe(true);
    expect(operations).toEqual(['readState', 'listCases']);
  });

  it('hands over to a reloaded page that arrives before the old one has gone', async () => {
    const { openTab } = await startShell();
    const before = openTab();
    await before.host.readState();
    const after = openTab();
    const answer = after.host.readState();
    await once(after.socket, 'open');
    before.socket.close();
    expect((await answer).ok).toBe(true);
    expect(after.events).toEqual([]);
  });

  it('signs the operator out after the tab is closed, but not after a reload', async () => {
    const { openTab, operations } = await startShell();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const before = openTab();
    await before.host.readState();
    before.socket.close();
    const after = openTab();
    await after.host.readState();
    vi.advanceTimersByTime(2 * UNATTENDED_MS);
    expect(operations).not.toContain('signOut');

    after.socket.terminate();
    await vi.waitFor(() => {
      vi.advanceTimersByTime(UNATTENDED_MS);
      expect(operations).toContain('signOut');
    }, 30_000);
  });
});
