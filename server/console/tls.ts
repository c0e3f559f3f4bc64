import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import { createServer as createTlsServer, type Server } from 'node:https';
import type { Socket } from 'node:net';
import { createSecureContext } from 'node:tls';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { isLoopback } from './addresses.ts';

/** The first byte of a TLS handshake (RFC 8446, 5.1). */
const HANDSHAKE = 22;
const FIRST_BYTE_MS = 5000;

export type Identity = Record<'cert' | 'key', string>;

export async function readIdentity(certPath = '', keyPath = ''): Promise<Result<Identity>> {
  try {
    const identity = { cert: await readFile(certPath, 'utf8'), key: await readFile(keyPath, 'utf8') };
    createSecureContext(identity);
    return ok(identity);
  } catch (error) {
    return fail('console.bad-certificate', { reason: errorCode(error) });
  }
}

/** HTTPS, which also answers /health in plain HTTP to a probe on the same machine. */
export function secureServer(identity: Identity, answer: RequestListener): Server {
  const server = createTlsServer(identity, answer);
  const plain = createServer((request, response) => {
    response.setHeader('Connection', 'close');
    if (request.url === '/health') answer(request, response);
    else response.writeHead(400).end();
  });
  const [shakeHands] = server.listeners('connection') as ((socket: Socket) => void)[];
  return server.removeAllListeners('connection').on('connection', (socket: Socket) => {
    if (!isLoopback(socket.remoteAddress)) return shakeHands!.call(server, socket);
    const drop = (): void => void socket.destroy();
    socket.on('error', drop).setTimeout(FIRST_BYTE_MS, drop);
    socket.once('readable', () => {
      const start = socket.read() as Buffer | null;
      if (!start) return drop();
      socket.unshift(start);
      if (start[0] === HANDSHAKE) shakeHands!.call(server, socket.setTimeout(0));
      else plain.emit('connection', socket);
    });
  });
}
