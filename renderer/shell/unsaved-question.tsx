import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { openCase } from '../shared/open-case/store.ts';
import { goTo } from '../shared/route.ts';
import { Confirmation } from '../shared/ui/confirmation.tsx';

interface Props {
  onAbandon: () => void;
  onCancel?: () => void;
}

/** Asks before dropping changes that the host could not save. Cancelling leads back to them. */
export function UnsavedQuestion({ onAbandon, onCancel }: Props): ReactElement {
  const { t } = useTranslation();

  function goBack(): void {
    onCancel?.();
    goTo({ page: 'case', caseId: openCase().caseId, step: 'applicant' });
  }

  return (
    <Confirmation
      title={t('enrolment.unsaved.title')}
      action={t('enrolment.unsaved.abandon')}
      onConfirm={onAbandon}
      onCancel={goBack}
    >
      <p>{t('enrolment.unsaved.warning')}</p>
    </Confirmation>
  );
}
