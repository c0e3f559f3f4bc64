import type { ReactElement } from 'react';
import { awaitingSince, canReview } from '../../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import { canRecall, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { mayHandle } from '../../../core/station/roles.ts';
import { ActionButton } from '../../cases/case-page/action-button.tsx';
import { exportByHand, markReviewed, recall } from '../../cases/case-page/actions.ts';
import { History } from '../../cases/case-page/history.tsx';
import { ReplyImport } from '../../cases/outbox/reply-import.tsx';
import { useIsByHand, useOutbox } from '../../cases/outbox/store.ts';
import { PrintButton } from '../../cases/printing/print-button.tsx';
import { situationOf } from '../../cases/summary/situation.ts';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { useMaySend, useSession } from '../../shared/station/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Fold } from '../../shared/ui/fold.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';

/** The actions that any sent case has, such as printing, and the verification's replies in full. */
export function FollowUp({ record, isWaiting }: { record: Case; isWaiting: boolean }): ReactElement {
  const { t, language } = useWording();
  const linkProblem = useOutbox(({ state }) => state?.problem);
  const isByHand = useIsByHand();
  const { send, refusal } = useRequest();
  const { tcn, at } = latestPacket(record)!;
  const reply = eventsOf(record, 'reply').findLast((each) => each.tcn === tcn);
  const isOwnWork = mayHandle(useSession(), 'VER');
  const maySend = useMaySend('VER');
  const isQueued = statusOf(record) === 'queued';
  const situation = situationOf(record, isByHand);
  const isPastStation = situation === 'held' || situation === 'forwarded';
  const mustImport = isByHand && !isQueued && awaitingSince(record) !== undefined;

  return (
    <>
      <section className="card stack">
        <p className="lead">{t('verification.asked', { tcn, at: spelledInstant(at, language) })}</p>
        {isPastStation && <p>{t(`verification.whereabouts.${situation}`)}</p>}
        {(isQueued || isPastStation) && <ProblemNotice tone="warning" problem={linkProblem} />}
        {mustImport && <p>{t('case.import-reply')}</p>}
        <ProblemNotice problem={refusal} />
        <div className="actions">
          {maySend && isByHand && isQueued && (
            <ActionButton name="export" primary onPress={() => void send(exportByHand)} />
          )}
          {isOwnWork && canRecall(record) && <ActionButton name="recall" onPress={() => void send(recall)} />}
          {reply ? (
            <PrintButton caseId={record.id} replyId={reply.replyId} />
          ) : (
            <PrintButton caseId={record.id} tcn={tcn} />
          )}
          {isOwnWork && !isWaiting && canReview(record, editionsInForce()) && (
            <ActionButton name="reviewed" onPress={() => void send(markReviewed)} />
          )}
          {mustImport && <ReplyImport openCaseId={record.id} />}
        </div>
      </section>
      <Fold summary={t('verification.history')}>
        <History record={record} />
      </Fold>
    </>
  );
}
