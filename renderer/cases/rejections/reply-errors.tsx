import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import {
  withTargets,
  type ErrorTarget,
  type ReplyError,
  type TargetedError,
} from '../../../core/cases/dialogue/error-targets.ts';
import { currentFlats } from '../../../core/cases/editing/flats.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { useWording } from '../../shared/language.ts';
import { formRules } from '../requests/form-rules.ts';
import { useOutcomes } from '../requests/outcomes.ts';
import { targetLabel } from './follow-target.ts';

interface Props {
  record: Case;
  /** Absent for an operator who may not correct the case. */
  onFollow?: (target: ErrorTarget) => void;
}

/** The errors in the latest packet's rejection, each with where it is put right. */
export function useReplyErrors(record: Case): TargetedError[] {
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
    .flatMap(({ errors }) => withTargets(errors, submission));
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

/** A partner's errors, each with what its code means and the field that it names, if the form has that. */
function usePartnerErrors(record: Case): TargetedError[] {
  const language = useWording().language;
  const errors = useOutcomes(record, isRejection).flatMap((each) =>
    each?.kind === 'error' ? each.errors : [],
  );
  const { draft } = record;
  if (!isRequest(draft)) return [];
  return errors.map(({ code = '', meaning, field = '', text }) => {
    const rule = formRules(draft).find(({ tag }) => `${field} ${text}`.includes(tag));
    const meant = meaning?.[language] ?? '';
    const said = text.toLowerCase() === meaning?.en.toLowerCase() && meant ? '' : text;
    return {
      code,
      message: [meant, field, said].filter(Boolean).join(' · '),
      target: rule
        ? { kind: 'field', tag: rule.tag, mnemonic: rule.mnemonic, label: rule.label }
        : { kind: 'review' },
    };
  });
}
