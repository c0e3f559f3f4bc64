import type { Host } from '../../../core/host.ts';
import { BRIDGE_NAME, SOCKET_PATH } from '../../../core/wire.ts';
import { hostOverSocket } from './socket.ts';

const bridge = (globalThis as { [BRIDGE_NAME]?: Host })[BRIDGE_NAME];

/** Electron supplies a bridge, and a browser uses a socket. Nothing else in the renderer knows which. */
export const host: Host = bridge ?? hostOverSocket(new WebSocket(`ws://${location.host}${SOCKET_PATH}`));
