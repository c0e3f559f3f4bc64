// What the agency's server says has become of a packet. Notices come in any order, and more than once.

import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { serverReports } from '../../../core/cases/dialogue/at-server.ts';
import { canRecall, currentReplies, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { ok, problem } from '../../../core/result.ts';
import type { Notice } from '../../../services/central/protocol/packets.ts';
import { findSender } from './filing.ts';
import { bounceOf, timeAt, type ModeStore } from './mode-store.ts';
import { afterAnySend, dequeue } from './sending.ts';

const isSetback = ({ kind }: Notice): boolean => kind === 'unknown' || kind === 'bounced';

function isNews(record: Case, notice: Notice): boolean {
  if (
    latestPacket(record)?.tcn !== notice.tcn ||
    ['draft', 'abandoned', 'outdated'].includes(statusOf(record))
  )
    return false;
  // The officer's own record of it is missing only if the server's answer was lost.
  if (notice.kind === 'recalled') return canRecall(record);
  if (isSetback(notice) && currentReplies(record).length > 0) return false;
  return serverReports(record).every(({ id, at }) => {
    const laterBy = Date.parse(notice.at) - Date.parse(at);
    return id !== notice.id && (laterBy > 0 || (laterBy === 0 && isSetback(notice)));
  });
}

function eventOf(store: ModeStore, { id, tcn, kind, reason, at: reportedAt }: Notice): CaseEvent {
  const reported = { at: timeAt(store), tcn, report: { id, at: reportedAt } };
  if (kind === 'bounced')
    return { ...bounceOf(store, tcn, reason ?? problem('post.server-bounce')), ...reported };
  if (kind === 'sent') return { kind, by: 'server', ...reported };
  return { kind: kind === 'unknown' ? 'send-unknown' : kind, ...reported };
}

/** Once this resolves, the notice is safe on disk or of no more use. */
export function fileNotice(store: ModeStore, notice: Notice): Promise<void> {
  const { tcn } = notice;
  return store.turns.take('filing', async () => {
    const sender = await findSender(store, tcn);
    if (sender.ok && !sender.value && !isSetback(notice)) return;
    const filed =
      sender.ok && sender.value
        ? await afterAnySend(store, sender.value.id, async (record) =>
            ok(isNews(record, notice) ? await dequeue(store, record, eventOf(store, notice)) : record),
          )
        : sender;
    if (filed.ok && filed.value) return;
    const why = filed.ok ? problem('post.stray-notice', { tcn }) : filed.error;
    await store.tray.put(Buffer.from(JSON.stringify(notice)), why);
  });
}
