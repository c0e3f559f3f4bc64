import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { blankDraft, startCase } from '../../shared/open-case/opening.ts';
import { useMaySend } from '../../shared/station/store.ts';

export function NewEnrolmentButton({ primary }: { primary?: boolean }): ReactNode {
  const { t } = useTranslation();
  if (!useMaySend('IMM')) return null;
  return (
    <button className={primary ? 'button primary' : 'button'} onClick={() => startCase(blankDraft('IMM'))}>
      <Plus /> {t('cases.new')}
    </button>
  );
}
