import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { awaitingSince, canReview, canSendAgain, isOverdue } from '../../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import {
  canRecall,
  canReopen,
  hasDoubtfulTry,
  hasEarlierResult,
  mayHaveLeft,
} from '../../../core/cases/dialogue/dialogue.ts';
import type { ErrorTarget } from '../../../core/cases/dialogue/error-targets.ts';
import { reportsMatch, type SearchResult } from '../../../core/cases/dialogue/search-result.ts';
import { mayHandle } from '../../../core/station/roles.ts';
import { useNow } from '../../shared/clock.ts';
import { useWording } from '../../shared/language.ts';
import { useMaySend, useSession } from '../../shared/station/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import { NewEnrolmentButton } from '../new-case/new-case-buttons.tsx';
import { ReplyImport } from '../outbox/reply-import.tsx';
import { useIsByHand, useOutbox } from '../outbox/store.ts';
import { PrintButton } from '../printing/print-button.tsx';
import { ReplyErrors, useReplyErrors } from '../rejections/reply-errors.tsx';
import { verdictOf } from '../results/wording.ts';
import { wordingFor } from '../summary/recipient.ts';
import { CASE_TONES, type Situation } from '../summary/situation.ts';
import { ActionButton } from './action-button.tsx';
import { exportByHand, markReviewed, recall, reopen, sendAgain } from './actions.ts';
import { BounceNotice } from './bounce-notice.tsx';

interface Props {
  record: Case;
  situation: Situation;
}

/** What the status means and what to do about it. The first button is the thing to do. */
export function NextStep({ record, situation, result }: Props & { result?: SearchResult }): ReactElement {
  const { t, language } = useWording();
  const { send, refusal } = useRequest();
  const [isAsking, setAsking] = useState(false);
  const [isDcnDuplicate, setDcnDuplicate] = useState(false);
  const [firstError] = useReplyErrors(record);
  const wording = wordingFor(record.draft);
  const session = useSession();
  const isOwnWork = mayHandle(session, record.draft.type);
  const maySend = useMaySend(record.draft.type);
  const mayCorrect = maySend && canReopen(record);
  const mayImport = useIsByHand(record.draft) && (situation !== 'to-export' || mayHaveLeft(record));
  const mayRecall = isOwnWork && canRecall(record);
  const isRefused = situation === 'refused';
  // No correction would help, so the same packet waits for an administrator.
  const isBarred = isRefused && eventsOf(record, 'bounced').at(-1)?.reason.code === 'relay.other-transaction';
  const needsRecall = isRefused && !isBarred;
  const isRepeatable = canSendAgain(record, useNow(), session.settings);
  const isUrgent = situation === 'to-export' || canReopen(record) || isRepeatable;
  const needsReview = canReview(record, editionsInForce());
  const isAnswered = result !== undefined && situation === 'answered';

  function correct(target: ErrorTarget = { kind: 'review' }): void {
    void send(() => reopen(isDcnDuplicate, target));
  }

  function repeat(): void {
    setAsking(false);
    void send(sendAgain);
  }

  return (
    <section
      className={`card stack next-step ${isAnswered ? 'plain' : CASE_TONES[situation]}`}
      aria-label={t('case.next')}
    >
      <p aria-live="polite" aria-atomic>
        {result && <span className="visually-hidden">{verdictOf(result, t, language)}. </span>}
        {result &&
          (isAnswered || needsReview) &&
          `${t(`result.next.${needsReview ? result.outcome : 'done'}`)} `}
        {result && !isAnswered && (
          <strong className="packet-status">{t(`case.situations.${situation}.title`, wording)} </strong>
        )}
        {!isAnswered && t(isBarred ? 'case.barred' : `case.situations.${situation}.next`, wording)}{' '}
        {mayImport && awaitingSince(record) && t('case.import-reply')}
      </p>
      <DelayNotices record={record} situation={situation} />
      {canReopen(record) && <ReplyErrors record={record} onFollow={mayCorrect ? correct : undefined} />}
      {mayCorrect && latestPacket(record)?.dcn && (
        <Checkbox label={t('case.duplicate-dcn')} checked={isDcnDuplicate} onChange={setDcnDuplicate} />
      )}
      {isUrgent && !maySend && <Notice tone="info">{t('case.read-only')}</Notice>}
      <ProblemNotice problem={refusal} />
      <div className="actions">
        {maySend && situation === 'to-export' && (
          <ActionButton name="export" primary onPress={() => void send(exportByHand)} />
        )}
        {mayCorrect && <ActionButton name="correct" primary onPress={() => correct(firstError?.target)} />}
        {mayRecall && needsRecall && <ActionButton name="recall" primary onPress={() => void send(recall)} />}
        {maySend && isRepeatable && (
          <ActionButton
            name="send-again"
            primary={!needsRecall}
            onPress={isRefused || situation === 'bounced' ? repeat : () => setAsking(true)}
          />
        )}
        {isOwnWork && needsReview && (
          <ActionButton name="reviewed" primary={!isUrgent} onPress={() => void send(markReviewed)} />
        )}
        {!record.draft.request && <NewEnrolmentButton primary={!isUrgent && !needsReview} />}
        {mayRecall && !needsRecall && <ActionButton name="recall" onPress={() => void send(recall)} />}
        {result && (
          <PrintButton
            label="result.print"
            caseId={record.id}
            replyId={
              (result.replies.find(({ summary }) => reportsMatch(summary)) ?? result.replies[0]!).replyId
            }
          />
        )}
        {mayImport && <ReplyImport openCaseId={record.id} />}
      </div>
      {isAsking && (
        <Confirmation
          title={t('case.again.title')}
          action={t('case.again.confirm')}
          onConfirm={repeat}
          onCancel={() => setAsking(false)}
        >
          <p>{t('case.again.warning', wording)}</p>
        </Confirmation>
      )}
    </section>
  );
}

/** Explains why the case is delayed. */
function DelayNotices({ record, situation }: Props): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const wording = wordingFor(record.draft);
  const linkProblem = useOutbox(({ state }) => state?.problem);
  const isLate = isOverdue(record.draft.type, awaitingSince(record), useNow(), settings);
  const isUndelivered = situation === 'bounced' || situation === 'refused';
  const isHeld = situation === 'held';
  return (
    <>
      {isUndelivered && <BounceNotice record={record} />}
      {isUndelivered && hasDoubtfulTry(record) && (
        <Notice tone="warning">{t('case.first-try-unknown', wording)}</Notice>
      )}
      {(situation === 'queued' || isHeld) && <ProblemNotice problem={linkProblem} tone="warning" />}
      {hasEarlierResult(record) && <Notice tone="warning">{t('case.earlier-result', wording)}</Notice>}
      {isLate && (
        <Notice tone="warning">
          {t(isHeld ? 'case.held-overdue' : 'case.overdue', { hours: settings.overdueHours })}
        </Notice>
      )}
    </>
  );
}
