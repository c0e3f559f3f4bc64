import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Page } from '../ui/page.tsx';

export function TrainingPage(): ReactElement {
  const { t } = useTranslation();
  return <Page title={t('app.pages.training')}>{null}</Page>;
}
