import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { errorCode } from '../../../core/error-code.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '../../../core/wire.ts';
import { hasCode } from '../../../services/disk/file-problems.ts';
import type { Station } from '../../station/station.ts';
import { createGate, LOOPBACK, type Gate } from './gate.ts';
import { servePage } from './pages.ts';
import { createTabs } from './tabs.ts';

export interface Serving {
  /** Carries the launch token. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

async function listen(port: number): Promise<Result<Server>> {
  try {
    const server = createServer().listen(port, LOOPBACK);
    await once(server, 'listening');
    return ok(server);
  } catch (error) {
    if (hasCode(error, 'EADDRINUSE')) return fail('host.port-in-use', { port });
    return fail('host.port-refused', { port, reason: errorCode(error) });
  }
}

/** A browser always names a socket's origin, so here it is required rather than merely checked. */
function mayConnect(gate: Gate, { url, headers }: IncomingMessage): boolean {
  return url === SOCKET_PATH && headers.origin === gate.origin && !gate.refusalOf(headers);
}

/** Serves the renderer, and carries its calls to a station that stays the caller's to close. */
export async function serveStation(
  station: Station,
  port: number,
  rendererDir: string,
): Promise<Result<Serving>> {
  const listening = await listen(port);
  if (!listening.ok) return listening;
  const server = listening.value;
  const gate = createGate((server.address() as AddressInfo).port);
  const tabs = createTabs(station);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  server.on('request', (request, response) => void servePage(gate, rendererDir, request, response));
  server.on('upgrade', (request, socket, head) => {
    if (mayConnect(gate, request)) {
      sockets.handleUpgrade(request, socket, head, (tab) => void tabs.admit(tab));
    } else {
      socket.on('error', () => undefined);
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    }
  });

  return ok({
    url: gate.launchUrl,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      for (const tab of sockets.clients) tab.terminate();
      await closed;
      tabs.close();
    },
  });
}
