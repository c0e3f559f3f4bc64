import { once } from 'node:events';
import { decode, encode } from '@msgpack/msgpack';
import type { RawData, WebSocket } from 'ws';
import { z } from 'zod';
import { OPERATIONS } from '../../../core/host.ts';
import type { Call, HostMessage } from '../../../core/wire.ts';
import type { Station } from '../../station/station.ts';

/** On a reload, the new page's socket can arrive just before the old one is seen to close. */
const HANDOVER_MS = 1500;

/** Longer than any reload. A tab that was closed must not leave its operator signed in. */
export const UNATTENDED_MS = 60_000;

/** RFC 6455, 7.4.1 */
const INVALID_DATA = 1007;

const callSchema = z.object({ id: z.int(), operation: z.enum(OPERATIONS), request: z.unknown().optional() });

function parseCall(data: RawData): Call | undefined {
  try {
    return callSchema.parse(decode(data as Buffer));
  } catch {
    return undefined;
  }
}

function send(tab: WebSocket, message: HostMessage): void {
  tab.send(encode(message, { ignoreUndefined: true }));
}

interface Tabs {
  admit(tab: WebSocket): Promise<void>;
  close(): void;
}

/** Gives the station to one tab at a time. A second tab yields to the first. */
export function createTabs(station: Station): Tabs {
  let holder: WebSocket | undefined;
  let unattended: NodeJS.Timeout | undefined;
  const unsubscribe = station.subscribe((event) => holder && send(holder, { event }));

  async function answer(tab: WebSocket, data: RawData): Promise<void> {
    const call = parseCall(data);
    if (!call) return tab.close(INVALID_DATA);
    send(tab, { id: call.id, result: await station.call(call.operation, call.request) });
  }

  function hold(tab: WebSocket): void {
    holder = tab;
    clearTimeout(unattended);
    tab.on('message', (data) => void answer(tab, data));
    tab.on('close', () => {
      holder = undefined;
      station.pageLeft();
      unattended = setTimeout(() => void station.call('signOut', undefined), UNATTENDED_MS).unref();
    });
  }

  return {
    async admit(tab) {
      // ws closes the socket after an error, and that is all there is to do.
      tab.on('error', () => undefined);
      tab.pause();
      if (holder) await once(holder, 'close', { signal: AbortSignal.timeout(HANDOVER_MS) }).catch(() => {});
      tab.resume();
      if (tab.readyState !== tab.OPEN) return;
      if (!holder) return hold(tab);
      send(tab, { event: { kind: 'already-open' } });
      tab.close();
    },
    close() {
      unsubscribe();
      clearTimeout(unattended);
    },
  };
}
