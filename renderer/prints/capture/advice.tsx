import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import type { DraftFlat } from '../../../core/cases/draft.ts';
import {
  attemptsStillOwed,
  bestAttempt,
  chooseAttempt,
  isAmongBest,
} from '../../../core/cases/editing/attempts.ts';
import { doubtsAbout, type Doubt } from '../../../core/cases/editing/doubts.ts';
import { confirmDoubt } from '../../../core/cases/editing/edits.ts';
import { isPoor } from '../../../core/cases/editing/flats.ts';
import { samePrintsAs, type SamePrints } from '../../../core/cases/editing/same-prints.ts';
import { spelledBirth } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { hrefOf } from '../../shared/route.ts';
import { useSession } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { changeBoxes, CHOOSE_IMAGE_ID } from './controls.ts';

/** What the officer should do about the flat in use: answer a doubt, try again, or go back to a better attempt. */
export function Advice({ flat }: { flat: DraftFlat }): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const draft = useOpenCase((open) => open.draft);
  const owed =
    traitsOf(draft.type).enrols && flat.boxes.some((box) => isPoor(box, settings.qualityThreshold))
      ? attemptsStillOwed(draft, flat, settings)
      : 0;
  const isScored = flat.boxes.every(({ nfiq }) => nfiq !== null);
  // Only the most certain of them is shown.
  const again = samePrintsAs(draft, flat).find(({ isDoubt }) => !isDoubt);
  const better = isScored && !isAmongBest(draft, flat) ? bestAttempt(draft, flat.position) : undefined;

  return (
    <>
      {doubtsAbout(draft, flat).map((doubt) => (
        <Warning key={doubt.key} flat={flat} doubt={doubt} />
      ))}
      {again && (
        <Notice tone="info">
          <p>{problemText(t, again.wording)}</p>
          <OtherEnrolment found={again} />
        </Notice>
      )}
      {better && (
        <Notice tone="info">
          <p>{t('capture.better', { number: better.attempt })}</p>
          <button
            type="button"
            className="button"
            onClick={() => changeBoxes(chooseAttempt(better.imageId), CHOOSE_IMAGE_ID)}
          >
            {t('capture.use-best', { number: better.attempt })}
          </button>
        </Notice>
      )}
      {owed > 0 && <Notice tone="error">{t('capture.retake-owed', { count: owed })}</Notice>}
    </>
  );
}

function Warning({ flat, doubt }: { flat: DraftFlat; doubt: Doubt }): ReactElement {
  const { t } = useTranslation();
  const text = problemText(t, doubt);
  if (doubt.isConfirmed) return <Notice tone="info">{t('capture.confirmed', { doubt: text })}</Notice>;
  return (
    <Notice tone="error">
      <p>{text}</p>
      {doubt.samePrints && <OtherEnrolment found={doubt.samePrints} />}
      <button
        type="button"
        className="button"
        onClick={() => changeBoxes(confirmDoubt(flat.position, doubt.key), CHOOSE_IMAGE_ID)}
      >
        {t(doubt.samePrints ? 'capture.other.confirm' : 'capture.confirm')}
      </button>
    </Notice>
  );
}

/** Details that distinguish the other enrolment's person from an applicant of the same name, and a link to it. */
function OtherEnrolment({ found: { caseId, identity } }: { found: SamePrints }): ReactElement {
  const { t, language } = useWording();
  const { birth, sex } = identity ?? {};
  return (
    <>
      {birth && (
        <p>
          {t('capture.other.born', { date: spelledBirth(birth, t, language) })}
          {sex && ` · ${t('capture.other.sex', { sex })}`}
        </p>
      )}
      <p>
        <a href={hrefOf({ page: 'case', caseId, step: 'applicant' })}>{t('capture.other.open')}</a>
      </p>
    </>
  );
}
