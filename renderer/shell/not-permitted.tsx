import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CaseType } from '../../core/case-types.ts';
import { Notice } from '../shared/ui/notice.tsx';
import { Page } from '../shared/ui/page.tsx';

/** Shown in place of a case that this operator has no right to work on. */
export function NotPermitted({ type }: { type: CaseType }): ReactElement {
  const { t } = useTranslation();
  return (
    <Page title={t(`cases.types.${type}`)} width="narrow">
      <Notice tone="info">{t('account.not-yours')}</Notice>
    </Page>
  );
}
