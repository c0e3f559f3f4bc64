import { decode, encode } from '@msgpack/msgpack';
import type { Host, HostEvent, Operation } from '../../../core/host.ts';
import { fail, type Result } from '../../../core/result.ts';
import { hostFrom, MAX_MESSAGE_BYTES, type Call, type HostMessage } from '../../../core/wire.ts';

/** The browser shell's `Host`, over a socket that is still connecting. */
export function hostOverSocket(socket: WebSocket): Host {
  const waiting = new Map<number, (result: Result<unknown>) => void>();
  const listeners = new Set<(event: HostEvent) => void>();
  let lastId = 0;
  /** Why the connection ended, kept for listeners that subscribe afterwards. */
  let ending: HostEvent | undefined;

  const settled = new Promise((resolve) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('close', resolve);
  });

  function announce(event: HostEvent): void {
    if (ending) return;
    if (event.kind === 'disconnected' || event.kind === 'already-open') ending = event;
    for (const listener of listeners) listener(event);
  }

  socket.binaryType = 'arraybuffer';
  socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
    const message = decode(data) as HostMessage;
    if ('event' in message) return announce(message.event);
    waiting.get(message.id)?.(message.result);
    waiting.delete(message.id);
  });
  socket.addEventListener('close', () => {
    announce({ kind: 'disconnected' });
    for (const answer of waiting.values()) answer(fail('host.disconnected'));
    waiting.clear();
  });

  async function call(operation: Operation, request: unknown): Promise<Result<unknown>> {
    await settled;
    if (socket.readyState !== socket.OPEN) return fail('host.disconnected');
    const id = ++lastId;
    const bytes = encode({ id, operation, request } satisfies Call, { ignoreUndefined: true });
    // The host would drop the connection rather than read it.
    if (bytes.length > MAX_MESSAGE_BYTES) return fail('host.too-large');
    socket.send(bytes);
    return new Promise((resolve) => waiting.set(id, resolve));
  }

  return hostFrom(call, (listener) => {
    listeners.add(listener);
    if (ending) listener(ending);
    return () => void listeners.delete(listener);
  });
}
