import { ScanText } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { passportOf, type Applicant } from '../../../core/training/applicants.ts';
import { useOpenCase, type OpenCase } from '../../shared/open-case/store.ts';
import { useRoute } from '../../shared/route.ts';
import { PassportDialog } from '../enrolment/passport/passport-dialog.tsx';

/** Stands in for a passport reader, while an enrolment asks who the applicant is. */
export function PracticePassport({ applicant }: { applicant: Applicant }): ReactNode {
  const route = useRoute();
  const editableId = useOpenCase((open?: OpenCase) =>
    open && traitsOf(open.draft.type).enrols && (!open.saved || statusOf(open.saved) === 'draft')
      ? open.caseId
      : undefined,
  );
  const isAsked = route.page === 'case' && route.step === 'applicant' && route.caseId === editableId;
  return isAsked && <Reader zone={passportOf(applicant)} />;
}

function Reader({ zone }: { zone: string }): ReactElement {
  const { t } = useTranslation();
  const [text, setText] = useState<string>();
  const isFilled = useOpenCase((open?: OpenCase) => open?.draft.fields.NAME !== undefined);
  return (
    <>
      <button className={isFilled ? 'button' : 'button primary'} onClick={() => setText(zone)}>
        <ScanText /> {t('training.passport')}
      </button>
      {text !== undefined &&
        createPortal(
          <PassportDialog text={text} onText={setText} onClose={() => setText(undefined)} />,
          document.body,
        )}
    </>
  );
}
