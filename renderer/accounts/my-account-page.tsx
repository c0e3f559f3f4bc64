import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { Facts } from '../case-page/facts.tsx';
import { useSession } from '../station/store.ts';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { FormCard } from './form-card.tsx';
import {
  emptyFault,
  newPasswordFaults,
  NewPasswordInputs,
  NO_NEW_PASSWORD,
  PasswordInput,
} from './password-inputs.tsx';
import { useRequest } from './use-request.ts';

export function MyAccountPage(): ReactElement {
  const { t } = useTranslation();
  const { operator, agency, rights } = useSession();
  return (
    <Page title={t('app.pages.account')}>
      {rights.length === 0 && <Notice tone="info">{t('account.no-rights')}</Notice>}
      <div className="columns">
        <section className="card">
          <h2>{operator.name}</h2>
          <Facts
            facts={[
              [t('account.username'), operator.username],
              [t('accounts.agency'), agency.name],
              [
                t('accounts.roles'),
                operator.roles.map((role) => t(`accounts.role-names.${role}`)).join(', '),
              ],
            ]}
          />
        </section>
        <PasswordChange />
      </div>
    </Page>
  );
}

function PasswordChange(): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const [isChanged, setChanged] = useState(false);
  const request = useRequest({ password: emptyFault(password), ...newPasswordFaults(chosen) });

  async function change(): Promise<Problem | undefined> {
    const changed = await host.changePassword({ password, newPassword: chosen.password });
    setChanged(changed.ok);
    setPassword('');
    if (!changed.ok) return changed.error;
    setChosen(NO_NEW_PASSWORD);
    return undefined;
  }

  return (
    <FormCard
      action={t('account.change')}
      request={request}
      aside={isChanged && password === '' && <Notice tone="success">{t('account.changed')}</Notice>}
      onSubmit={change}
    >
      <h2>{t('account.password')}</h2>
      <PasswordInput request={request} label={t('account.current')} value={password} onChange={setPassword} />
      <NewPasswordInputs request={request} value={chosen} onChange={setChosen} />
    </FormCard>
  );
}
