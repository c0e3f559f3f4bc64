import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { goTo } from '../app/route.ts';
import { Confirmation } from '../ui/confirmation.tsx';
import { openCase } from './store.ts';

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
