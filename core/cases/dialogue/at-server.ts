// What a case's events say of its latest packet and the agency's server.

import { eventsOf, latestPacket, type Case } from '../case.ts';
import type { CaseEvent, EventOf } from '../events.ts';

type History = Pick<Case, 'events'>;
type Report = NonNullable<EventOf<'sent'>['report']>;

export const isHandover = ({ kind }: CaseEvent): boolean =>
  kind === 'handed-over' || kind === 'handover-unknown';

const reportIn = (event: CaseEvent): Report | undefined => ('report' in event ? event.report : undefined);

function latestPacketEvents(record: History): CaseEvent[] {
  const tcn = latestPacket(record)?.tcn;
  return record.events.filter((event) => 'tcn' in event && event.tcn === tcn);
}

/** Oldest first. */
export function serverReports(record: History): Report[] {
  return latestPacketEvents(record).flatMap((event) => reportIn(event) ?? []);
}

/** The id of the server's last notice of it. Empty if the server took it and has said nothing since. */
export function lastNoticeId(record: History): string | undefined {
  const wasTaken = latestPacketEvents(record).some(({ kind }) => kind === 'handed-over');
  return serverReports(record).at(-1)?.id ?? (wasTaken ? '' : undefined);
}

/** Why the server would not take it, unless it has been queued again since. */
export function serverRefusal(record: History): EventOf<'bounced'>['refusal'] {
  const last = latestPacketEvents(record).findLast(({ kind }) => kind === 'bounced' || kind === 'requeued');
  return last?.kind === 'bounced' ? last.refusal : undefined;
}

/** If so, only the server can say that it will not be sent. A refusal shows that no earlier try was stored. */
export function mayBeAtServer(record: History): boolean {
  const last = latestPacketEvents(record).findLast(
    (event) => isHandover(event) || reportIn(event) || 'refusal' in event,
  );
  return last !== undefined && !('refusal' in last);
}

/** Whether a try has gone unanswered since the packet was last queued. */
export function isHandoverInDoubt(record: History): boolean {
  const last = latestPacketEvents(record).findLast((event) => isHandover(event) || event.kind === 'requeued');
  return last?.kind === 'handover-unknown';
}

/** Whether it was the server that last sent it. */
export function wasForwarded(record: History): boolean {
  return latestPacketEvents(record).findLast((event) => event.kind === 'sent')?.by === 'server';
}

/** The server said so, or refused a TCN that was issued with it: two stations that counted alone share both. */
export function isDcnTaken(record: History): boolean {
  const isUnknownToRcmp = eventsOf(record, 'reply').length === 0;
  const conflict = isUnknownToRcmp ? /dcn|tcn/ : /dcn/;
  return latestPacketEvents(record).some(
    (event) => event.kind === 'bounced' && event.refusal && conflict.test(event.reason.code),
  );
}
