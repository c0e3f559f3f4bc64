import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SamePrints } from '../../../core/cases/editing/same-prints.ts';
import { spelledBirth } from '../../shared/format.ts';
import { useLanguage } from '../../shared/language.ts';
import { hrefOf } from '../../shared/route.ts';

/** Details that distinguish the other enrolment's person from an applicant of the same name, and a link to it. */
export function OtherEnrolment({ found: { caseId, identity } }: { found: SamePrints }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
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
