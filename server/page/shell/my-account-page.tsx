import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PasswordChange } from '../../../renderer/shared/fields/password-change.tsx';
import { Facts } from '../../../renderer/shared/ui/facts.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { callSession, useUser } from '../shared/user.ts';

export function MyAccountPage(): ReactElement {
  const { t } = useTranslation();
  const { name, username, roles, agency, hasPassword } = useUser();
  return (
    <Page title={t('app.pages.account')}>
      <div className="columns uneven">
        <section className="card">
          <h2>{name}</h2>
          <Facts
            facts={[
              [t('account.username'), username],
              [t('accounts.roles'), roles.map((role) => t(`console.roles.${role}`)).join(', ')],
              [t('accounts.agency'), agency],
            ]}
          />
        </section>
        {hasPassword && (
          <PasswordChange onChange={(passwords) => callSession('signIn', { username, ...passwords })} />
        )}
      </div>
    </Page>
  );
}
