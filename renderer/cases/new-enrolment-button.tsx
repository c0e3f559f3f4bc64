import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { goTo } from '../app/route.ts';

export function NewEnrolmentButton({ primary }: { primary?: boolean }): ReactElement {
  const { t } = useTranslation();
  return (
    <button
      className={primary ? 'button primary' : 'button'}
      onClick={() => goTo({ page: 'case', caseId: crypto.randomUUID(), step: 'applicant' })}
    >
      <Plus /> {t('cases.new')}
    </button>
  );
}
