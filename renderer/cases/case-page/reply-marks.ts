import { latestPacket, type Case } from '../../../core/cases/case.ts';
import type { EventOf } from '../../../core/cases/events.ts';

/** Locale keys for why a reply does not decide its case. */
export function replyMarks(record: Case, { tcn, summary }: EventOf<'reply'>): string[] {
  return [
    ...(summary.isForeign ? ['case.foreign'] : []),
    ...(tcn === latestPacket(record)?.tcn ? [] : ['case.late']),
  ];
}
