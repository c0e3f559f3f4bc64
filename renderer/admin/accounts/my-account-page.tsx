import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import {
  newPasswordFaults,
  NewPasswordInputs,
  NO_NEW_PASSWORD,
  PasswordInput,
} from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { useSession } from '../../shared/station/store.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';

export function MyAccountPage(): ReactElement {
  const { t } = useTranslation();
  const { operator, agency, rights } = useSession();
  return (
    <Page title={t('app.pages.account')}>
      {rights.length === 0 && <Notice tone="info">{t('account.no-rights')}</Notice>}
      <div className="columns uneven">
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
  const request = useRequest({ password: emptyFault(password), ...newPasswordFaults(chosen) });

  function change(): Promise<Problem | undefined> {
    const changing = host
      .changePassword({ password, newPassword: chosen.password })
      .finally(() => setPassword(''));
    return ifOk(changing, () => setChosen(NO_NEW_PASSWORD));
  }

  return (
    <FormCard
      title={t('account.password')}
      action={t('account.change')}
      request={request}
      success={password === '' ? t('account.changed') : undefined}
      onSubmit={change}
    >
      <PasswordInput request={request} label={t('account.current')} value={password} onChange={setPassword} />
      <NewPasswordInputs request={request} value={chosen} onChange={setChosen} />
    </FormCard>
  );
}
