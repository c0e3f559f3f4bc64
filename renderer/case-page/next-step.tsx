import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { awaitingSince, canReview, canSendAgain, isOverdue } from '../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../core/cases/case.ts';
import {
  canRecall,
  canReopen,
  canRequeue,
  hasDoubtfulTry,
  hasEarlierResult,
} from '../../core/cases/dialogue.ts';
import type { ErrorTarget } from '../../core/cases/error-targets.ts';
import type { Problem } from '../../core/result.ts';
import { mayHandle } from '../../core/station/roles.ts';
import { useNow } from '../app/clock.ts';
import { NewEnrolmentButton } from '../cases/new-enrolment-button.tsx';
import { CASE_TONES } from '../cases/tones.ts';
import { ReplyErrors, useReplyErrors } from '../enrolment/corrections.tsx';
import { ReplyImport } from '../outbox/reply-import.tsx';
import { useOutbox } from '../outbox/store.ts';
import { useMaySend, useSession } from '../station/store.ts';
import { Checkbox } from '../ui/choices.tsx';
import { Confirmation } from '../ui/confirmation.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { exportByHand, markReviewed, recall, reopen, sendAgain, type Action } from './actions.ts';
import { wordingFor } from './recipient.ts';
import type { Situation } from './situation.ts';

interface Props {
  record: Case;
  situation: Situation;
}

/** What the status means and what to do about it. The first button is the thing to do. */
export function NextStep({ record, situation }: Props): ReactElement {
  const { t } = useTranslation();
  const [refusal, setRefusal] = useState<Problem>();
  const [isAsking, setAsking] = useState(false);
  const [isDcnDuplicate, setDcnDuplicate] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const isByHand = useOutbox(({ state }) => state?.hasTransport === false);
  const [firstError] = useReplyErrors(record);
  const wording = wordingFor(record.draft);
  const session = useSession();
  const isOwnWork = mayHandle(session, record.draft.type);
  const isRepeatable = canSendAgain(record, useNow(), session.settings);
  const maySend = useMaySend(record.draft.type);
  const mayCorrect = maySend && canReopen(record);

  function run(action: Action): void {
    if (isBusy) return;
    setBusy(true);
    setAsking(false);
    void action()
      .then(setRefusal)
      .finally(() => setBusy(false));
  }

  const correct = (target: ErrorTarget = { kind: 'review' }): void =>
    run(() => reopen(isDcnDuplicate, target));
  const needsReview = canReview(record) && !canRequeue(record);
  const isUrgent = situation === 'to-export' || canReopen(record) || isRepeatable;
  const button = (label: string, onClick: () => void, isPrimary = false): ReactElement => (
    // A double click must not go on to whichever button takes this one's place.
    <button
      className={isPrimary ? 'button primary' : 'button'}
      onClick={({ detail }) => detail > 1 || onClick()}
    >
      {t(`case.actions.${label}`)}
    </button>
  );

  return (
    <section className={`card stack next-step ${CASE_TONES[situation]}`} aria-label={t('case.next')}>
      <p aria-live="polite">{t(`case.situations.${situation}.next`, wording)}</p>
      <Obstacles record={record} situation={situation} />
      {canReopen(record) && <ReplyErrors record={record} onFollow={mayCorrect ? correct : undefined} />}
      {mayCorrect && latestPacket(record)?.dcn && (
        <Checkbox label={t('case.duplicate-dcn')} checked={isDcnDuplicate} onChange={setDcnDuplicate} />
      )}
      <ProblemNotice problem={refusal} />
      <div className="actions">
        {maySend && situation === 'to-export' && button('export', () => run(exportByHand), true)}
        {mayCorrect && button('correct', () => correct(firstError?.target), true)}
        {maySend &&
          isRepeatable &&
          button('send-again', () => (situation === 'bounced' ? run(sendAgain) : setAsking(true)), true)}
        {isOwnWork && needsReview && button('reviewed', () => run(markReviewed), !isUrgent)}
        {!record.draft.request && <NewEnrolmentButton primary={!isUrgent && !needsReview} />}
        {isOwnWork && canRecall(record) && button('recall', () => run(recall))}
      </div>
      {isByHand && situation !== 'to-export' && <ReplyImport openCaseId={record.id} />}
      {isAsking && (
        <Confirmation
          title={t('case.again.title')}
          action={t('case.again.confirm')}
          onConfirm={() => run(sendAgain)}
          onCancel={() => setAsking(false)}
        >
          <p>{t('case.again.warning', wording)}</p>
        </Confirmation>
      )}
    </section>
  );
}

/** Why the case is not moving. */
function Obstacles({ record, situation }: Props): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const linkProblem = useOutbox(({ state }) => state?.problem);
  const isLate = isOverdue(record.draft.type, awaitingSince(record), useNow(), settings);
  return (
    <>
      {situation === 'bounced' && <ProblemNotice problem={eventsOf(record, 'bounced').at(-1)?.reason} />}
      {situation === 'bounced' && hasDoubtfulTry(record) && (
        <Notice tone="warning">{t('case.first-try-unknown', wordingFor(record.draft))}</Notice>
      )}
      {situation === 'queued' && <ProblemNotice problem={linkProblem} tone="warning" />}
      {hasEarlierResult(record) && <Notice tone="warning">{t('case.earlier-result')}</Notice>}
      {isLate && <Notice tone="warning">{t('case.overdue', { hours: settings.overdueHours })}</Notice>}
    </>
  );
}
