import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import {
  errorTarget,
  type ErrorTarget,
  type ReplyError,
} from '../../../core/cases/dialogue/error-targets.ts';
import { currentFlats } from '../../../core/cases/editing/flats.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { targetLabel } from './follow-target.ts';
import { usePartnerErrors } from './partner-errors.ts';

interface Props {
  record: Case;
  /** Absent for an operator who may not correct the case. */
  onFollow?: (target: ErrorTarget) => void;
}

/** The errors in the latest packet's rejection, each with where it is put right. */
export function useReplyErrors(record: Case): (ReplyError & { target: ErrorTarget })[] {
  const { t } = useTranslation();
  const { draft } = record;
  const partnerErrors = usePartnerErrors(record);
  if (draft.request) return partnerErrors;
  const submission = {
    type: draft.type,
    flats: currentFlats(draft).map(({ position }) => position),
    namesOf: (label: string) => LANGUAGES.map((lng) => t(label, { lng })),
  };
  return currentReplies(record)
    .filter(isRejection)
    .flatMap(({ errors }) => errors.map((error) => ({ ...error, target: errorTarget(error, submission) })));
}

export function ReplyErrors({ record, onFollow }: Props): ReactElement {
  return (
    <ul className="reply-errors">
      {useReplyErrors(record).map((error, index) => (
        <li key={index}>
          <ErrorText error={error} /> {onFollow && <TargetLink target={error.target} onFollow={onFollow} />}
        </li>
      ))}
    </ul>
  );
}

export function ErrorText({ error: { code, message } }: { error: ReplyError }): ReactElement {
  return (
    <>
      <strong>{code}</strong> <span translate="no">{message}</span>
    </>
  );
}

export function TargetLink({
  target,
  onFollow,
}: {
  target: ErrorTarget;
  onFollow: (target: ErrorTarget) => void;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <button type="button" className="link" onClick={() => onFollow(target)}>
      {t('case.go-to', { place: t(targetLabel(target)) })}
    </button>
  );
}
