import type { FlatPosition } from '../fingers/positions.ts';
import type { Problem } from '../result.ts';
import type { Draft } from './draft.ts';

interface Occurrence {
  /** An ISO 8601 instant. */
  readonly at: string;
  readonly operatorId: string;
}

export interface PacketBuilt extends Occurrence {
  readonly kind: 'packet-built';
  readonly tcn: string;
  readonly dcn: string;
}

/** The officer was warned about a flat, and answered that it is right. */
export interface DoubtConfirmed extends Occurrence {
  readonly kind: 'doubt-confirmed';
  readonly position: FlatPosition;
  readonly imageId: string;
  readonly doubt: Problem;
}

export type CaseEvent = (Occurrence & { readonly kind: 'opened' }) | DoubtConfirmed | PacketBuilt;

/** The renderer edits the draft. Only the host adds events, and the status follows from them. */
export interface Case {
  readonly id: string;
  /** Grows by one with each change. */
  readonly revision: number;
  readonly updatedAt: string;
  readonly draft: Draft;
  readonly events: readonly CaseEvent[];
}

export type CaseStatus = 'draft' | 'built';

export function latestPacket({ events }: Case): PacketBuilt | undefined {
  return events.findLast((event) => event.kind === 'packet-built');
}

export function statusOf(record: Case): CaseStatus {
  return latestPacket(record) ? 'built' : 'draft';
}
