import type { Draft } from './draft.ts';
import type { CaseEvent, EventOf } from './events.ts';

/** One submission and its replies. The renderer edits the draft. Only the host adds events. */
export interface Case {
  readonly id: string;
  /** Grows by one with each change. */
  readonly revision: number;
  readonly updatedAt: string;
  readonly draft: Draft;
  readonly events: readonly CaseEvent[];
}

export function eventsOf<Kind extends CaseEvent['kind']>(
  { events }: Pick<Case, 'events'>,
  kind: Kind,
): EventOf<Kind>[] {
  return events.filter((event): event is EventOf<Kind> => event.kind === kind);
}

export function latestPacket({ events }: Pick<Case, 'events'>): EventOf<'packet-built'> | undefined {
  return events.findLast((event) => event.kind === 'packet-built');
}
