import { serialize } from 'node:v8';
import { OPERATIONS } from '../../../core/host.ts';
import { fail } from '../../../core/result.ts';
import { MAX_MESSAGE_BYTES } from '../../../core/wire.ts';
import type { Station } from '../../station/station.ts';
import { isAppFrame } from './app-scheme.ts';
import { channelOf } from './channels.ts';
import { plainMessage } from './plain-message.ts';

interface Invocation {
  readonly senderFrame: Parameters<typeof isAppFrame>[0];
}

/** The part of Electron's `ipcMain` that answering needs. */
interface Ipc {
  handle(channel: string, answer: (invocation: Invocation, request: unknown) => unknown): void;
}

export function answerCalls(ipc: Ipc, station: Pick<Station, 'call'>): void {
  for (const operation of OPERATIONS) {
    ipc.handle(channelOf(operation), async ({ senderFrame }, request) => {
      if (!isAppFrame(senderFrame)) return fail('host.bad-request', { operation });
      if (serialize(request).length > MAX_MESSAGE_BYTES) return fail('host.too-large');
      return plainMessage(await station.call(operation, plainMessage(request)));
    });
  }
}
