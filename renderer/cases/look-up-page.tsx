import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { host } from '../shared/host/host.ts';
import { LookUpForm } from '../shared/look-up/look-up-form.tsx';
import { Page } from '../shared/ui/page.tsx';

export function LookUpPage(): ReactElement {
  const { t } = useTranslation();
  return (
    <Page title={t('lookup.title')}>
      <LookUpForm lookUp={(number) => host.lookUp({ number })} />
    </Page>
  );
}
