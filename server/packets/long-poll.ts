import type { TLSSocket } from 'node:tls';
import type { FastifyReply } from 'fastify';
import { MAX_WAIT_SECONDS } from '../../services/central/protocol/packets.ts';
import type { Store } from '../database/store.ts';
import { Refusal } from '../http/api.ts';
import { callerOn, stationTopic } from '../stations/callers.ts';

/** Answers once any list that `read` gives has something in it, or the time is up. It waits without a connection to the database. */
export async function longPoll<Lists extends Record<string, unknown[]>>(
  store: Store,
  { request, raw: response }: Pick<FastifyReply, 'request' | 'raw'>,
  seconds: number,
  read: () => Promise<Lists>,
): Promise<Lists> {
  const socket = request.raw.socket as TLSSocket;
  let isOver = seconds === 0;
  let wake = (): void => undefined;
  const end = (): void => {
    isOver = true;
    wake();
  };
  const timer = setTimeout(end, Math.min(seconds, MAX_WAIT_SECONDS) * 1000);
  const stopListening = store.signals.listen(stationTopic(request.station.id), () => wake());
  response.once('close', end);
  try {
    for (;;) {
      // Made before reading, so that a signal that comes meanwhile is not missed.
      const woken = new Promise<void>((resolve) => (wake = resolve));
      const lists = await read();
      if (isOver || Object.values(lists).some((list) => list.length > 0)) return lists;
      await woken;
      if (socket.destroyed) return lists;
      const caller = await callerOn(store, socket);
      if (!caller.ok) throw new Refusal(403, caller.error.code);
    }
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
