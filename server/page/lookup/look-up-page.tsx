import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SIGN_IN_MODES, type SignInMode } from '../../../core/contract/session.ts';
import { LookUpForm } from '../../../renderer/shared/look-up/look-up-form.tsx';
import { Radios } from '../../../renderer/shared/ui/choices.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { call } from '../shared/call.ts';

export function LookUpPage(): ReactElement {
  const { t } = useTranslation();
  const [mode, setMode] = useState<SignInMode>('production');
  const choices = SIGN_IN_MODES.map((value) => ({ value, label: t(`audit.values.${value}`) }));
  return (
    <Page title={t('lookup.title')}>
      <Radios
        id="look-up-mode"
        label={t('audit.details.mode')}
        choices={choices}
        value={mode}
        onChange={setMode}
      />
      <LookUpForm key={mode} lookUp={(number) => call('lookUp', { number, mode })} />
    </Page>
  );
}
