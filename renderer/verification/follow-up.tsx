import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { awaitingSince, canReview } from '../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../core/cases/case.ts';
import { canRecall, statusOf } from '../../core/cases/dialogue.ts';
import type { Problem } from '../../core/result.ts';
import { mayHandle } from '../../core/station/roles.ts';
import { spelledInstant } from '../app/format.ts';
import { useLanguage } from '../app/language.ts';
import { exportByHand, markReviewed, recall, type Action } from '../case-page/actions.ts';
import { History } from '../case-page/history.tsx';
import { ReplyImport } from '../outbox/reply-import.tsx';
import { useOutbox } from '../outbox/store.ts';
import { PrintButton } from '../printing/print-button.tsx';
import { useMaySend, useSession } from '../station/store.ts';
import { ProblemNotice } from '../ui/notice.tsx';

/** What is needed of a verification as a case: its paperwork, and its replies in full. */
export function FollowUp({ record, isWaiting }: { record: Case; isWaiting: boolean }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const outbox = useOutbox(({ state }) => state);
  const [refusal, setRefusal] = useState<Problem>();
  const [isUnfolded, setUnfolded] = useState(false);
  const { tcn, at } = latestPacket(record)!;
  const reply = eventsOf(record, 'reply').findLast((each) => each.tcn === tcn);
  const isOwnWork = mayHandle(useSession(), 'VER');
  const maySend = useMaySend('VER');
  const isQueued = statusOf(record) === 'queued';
  const isByHand = outbox?.hasTransport === false;

  const button = (name: string, action: Action): ReactElement => (
    <button className="button" onClick={({ detail }) => detail > 1 || void action().then(setRefusal)}>
      {t(`case.actions.${name}`)}
    </button>
  );

  return (
    <>
      <section className="card stack">
        <p className="lead">{t('verification.asked', { tcn, at: spelledInstant(at, language) })}</p>
        {isQueued && <ProblemNotice tone="warning" problem={outbox?.problem} />}
        <ProblemNotice problem={refusal} />
        <div className="actions">
          {reply ? (
            <PrintButton caseId={record.id} replyId={reply.replyId} />
          ) : (
            <PrintButton caseId={record.id} tcn={tcn} />
          )}
          {isOwnWork && !isWaiting && canReview(record) && button('reviewed', markReviewed)}
          {maySend && isByHand && isQueued && button('export', exportByHand)}
          {isOwnWork && canRecall(record) && button('recall', recall)}
        </div>
        {isByHand && !isQueued && awaitingSince(record) && <ReplyImport openCaseId={record.id} />}
      </section>
      <details onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
        <summary>{t('verification.history')}</summary>
        {isUnfolded && (
          <div className="stack">
            <History record={record} />
          </div>
        )}
      </details>
    </>
  );
}
