import type { Problem, Result } from '../../core/result.ts';

export interface Outgoing {
  readonly tcn: string;
  /** 1.004 */
  readonly type: string;
  readonly bytes: Uint8Array;
  /** The partner that it is for. Without one, it is for the RCMP. */
  readonly partnerId?: string;
  /** Rises each time someone decides to send this packet again. A bounce gives it back. */
  readonly round?: number;
}

export type SendOutcome =
  | { readonly kind: 'sent' }
  /** It certainly did not leave, and a later try may work. */
  | { readonly kind: 'not-sent'; readonly problem: Problem }
  /** This packet was refused for good. Others may still go. */
  | { readonly kind: 'refused'; readonly problem: Problem }
  /** The link broke at a point where the other end may already have had it. */
  | { readonly kind: 'unknown'; readonly problem: Problem };

export interface Bounce {
  readonly kind: 'bounce';
  readonly tcn: string;
  /** Of the try that it is about. What 0.1.0 sent has none. */
  readonly round?: number;
  readonly reason: Problem;
}

export type Incoming =
  /** What should be a reply. It may be anything. */
  | {
      readonly kind: 'packet';
      readonly bytes: Uint8Array;
      /** The partner whose verified signature it bore. */
      readonly partnerId?: string;
      /** The partner whose address it came from, unproven, where the administrator chose plain mail. */
      readonly plainPartnerId?: string;
    }
  /** A whole message that failed the checks on partners' mail. It must never be filed as a reply. */
  | { readonly kind: 'set-aside'; readonly bytes: Uint8Array; readonly problem: Problem }
  | Bounce
  /** A message with no packet in it, or one past a limit, of which `bytes` is then only the start. */
  | { readonly kind: 'unreadable'; readonly bytes: Uint8Array; readonly problem: Problem };

/** `stored`: it is safe on disk, so the transport may remove its copy. `not-ours`: it must be left. */
export type Receipt = 'stored' | 'not-ours';

/** One way for packets to leave and replies to come. No call rejects, and none hangs on a silent peer. */
export interface Transport {
  readonly kind: 'mail' | 'folder' | 'simulator';
  /** Whether other stations' replies arrive in the same place. */
  readonly isShared: boolean;
  /** `onCommit` is awaited just before the step after which the outcome could be unknown. */
  send(packet: Outgoing, onCommit: () => Promise<void>): Promise<SendOutcome>;
  /** Hands over what has arrived, oldest first. If `accept` throws, that item stays and collecting stops. */
  collect(accept: (incoming: Incoming) => Promise<Receipt>): Promise<Result<null>>;
  /** Where a refused sign-in stops all further tries. */
  readonly signIn?: {
    readStop(): Promise<Problem | undefined>;
    tryAgain(): Promise<void>;
  };
}
