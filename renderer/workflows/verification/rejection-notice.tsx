import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentReplies, isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';

/** What the RCMP found wrong with the last packet of the open case. */
export function RejectionNotice(): ReactNode {
  const { t } = useTranslation();
  const saved = useOpenCase((open) => open.saved);
  const rejection = saved && currentReplies(saved).findLast(isRejection);
  if (!rejection) return null;
  return (
    <Notice tone="warning">
      <strong>{t('verification.rejected')}</strong>
      {rejection.errors.map(({ code, message }, index) => (
        <p key={index} translate="no">
          {t('app.finding', { place: code, message })}
        </p>
      ))}
    </Notice>
  );
}
