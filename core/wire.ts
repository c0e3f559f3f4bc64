// What the two ends of a shell agree on, in order to carry the contract in host.ts.

import { OPERATIONS, type Host, type HostEvent, type Operation } from './host.ts';
import { MAX_IMAGE_BYTES } from './imaging/limits.ts';
import type { Result } from './result.ts';

/** The desktop shell puts its `Host` on the page under this global name. */
export const BRIDGE_NAME = 'efcdHost';

/** The browser shell's WebSocket. Each message is one MessagePack value. */
export const SOCKET_PATH = '/host';

/** The largest image file that can be imported, and room for the rest of its request. */
export const MAX_MESSAGE_BYTES = MAX_IMAGE_BYTES + 4096;

export interface Call {
  readonly id: number;
  readonly operation: Operation;
  readonly request?: unknown;
}

export type HostMessage =
  { readonly id: number; readonly result: Result<unknown> } | { readonly event: HostEvent };

/** Spreads a shell's one way of calling into a function for each operation. */
export function hostFrom(
  call: (operation: Operation, request: unknown) => Promise<unknown>,
  subscribe: Host['subscribe'],
): Host {
  const calls = OPERATIONS.map((operation) => [operation, (request: unknown) => call(operation, request)]);
  return { ...Object.fromEntries(calls), subscribe } as Host;
}
