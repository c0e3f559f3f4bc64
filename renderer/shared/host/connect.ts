import type { Host } from '../../../core/host.ts';
import { BRIDGE_NAME, SOCKET_PATH } from '../../../core/wire.ts';
import { hostOverSocket } from './socket.ts';

/** The only place in the renderer that knows which shell it runs in. Call it once per page. */
export function connectToHost(): Host {
  const bridge = (globalThis as { [BRIDGE_NAME]?: Host })[BRIDGE_NAME];
  return bridge ?? hostOverSocket(new WebSocket(`ws://${location.host}${SOCKET_PATH}`));
}
