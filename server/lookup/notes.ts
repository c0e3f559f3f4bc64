import type { Transaction } from '../../core/nist/transaction.ts';
import type { Store } from '../database/store.ts';

/** Call it in the transaction that stores the packet. */
export function notePacket(_store: Store, _packetId: string, _packet: Transaction): Promise<void> {
  return Promise.resolve();
}

/** Call it in the transaction that gives the reply to its packet. */
export function noteReply(_store: Store, _packetId: string, _reply: Transaction): Promise<void> {
  return Promise.resolve();
}
