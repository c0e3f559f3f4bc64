import type { Case } from '../cases/case.ts';
import type { Problem } from '../result.ts';
import { operation } from './operation.ts';

export interface OutboxState {
  /** Without a transport, packets wait to be exported by hand. */
  readonly hasTransport: boolean;
  /** Where packets for the RCMP go to the agency's server. Requests to partners need the station's own transport. */
  readonly viaServer?: { readonly agency?: string; readonly hasOwnTransport: boolean };
  readonly queued: number;
  /** ISO 8601 instants. */
  readonly oldestAt?: string;
  readonly lastSuccessAt?: string;
  readonly nextTryAt?: string;
  /** Why the last attempt to send or to collect failed. */
  readonly problem?: Problem;
  readonly inTray: number;
}

/** Something received that belongs to no case. */
export interface TrayItem {
  readonly id: string;
  readonly at: string;
  /** Why: no case has its TCR, it disagrees with that case's packet, or it cannot be read. */
  readonly problem: Problem;
}

export type DialogueEvent =
  /** The host has added to a case's events. */
  | { readonly kind: 'case-changed'; readonly record: Case }
  | { readonly kind: 'outbox-changed'; readonly state: OutboxState };

export const DIALOGUE_OPERATIONS = {
  readOutbox: operation<void, OutboxState>(),
  /** Sends and collects now, whatever the back-off. */
  exchangeNow: operation<void, OutboxState>(),

  /** For a queued, held or bounced packet. The case is a draft again, once any server that may have it agrees. */
  recallPacket: operation<{ caseId: string }, Case>(),
  /** For a packet that bounced, or may have been lost. The same bytes and TCN go again. */
  requeuePacket: operation<{ caseId: string }, Case>(),
  /** For a rejected case. `isDcnDuplicate` is the officer saying so where the error's code does not. */
  reopenCase: operation<{ caseId: string; isDcnDuplicate: boolean }, Case>(),
  /** For a draft that cannot be discarded. The case is closed, with the details of its last packet. */
  abandonCase: operation<{ caseId: string }, Case>(),
  /** `seenRevision` is the one on screen. A reply that has come since then is not reviewed with it. */
  markReviewed: operation<{ caseId: string; seenRevision?: number }, Case>(),

  /** Gives a queued packet to be carried by hand, and counts it as sent. */
  exportPacket: operation<{ caseId: string }, { tcn: string; bytes: Uint8Array }>(),
  /** A reply carried by hand. One that matches no case that the officer may handle goes to the tray. */
  importReply: operation<
    {
      file: Uint8Array;
    },
    { outcome: 'filed' | 'duplicate'; caseId: string } | { outcome: 'tray' }
  >(),
  readReply: operation<{ caseId: string; replyId: string }, Uint8Array>(),

  listTray: operation<void, TrayItem[]>(),
  readTrayItem: operation<{ id: string }, Uint8Array>(),
  /** For a supervisor: files the item as a reply to that packet, although it does not agree with it. */
  attachTrayItem: operation<{ id: string; caseId: string; tcn: string }, Case>(),
  removeTrayItem: operation<{ id: string }, null>(),
};
