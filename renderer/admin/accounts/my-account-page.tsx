import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PasswordChange } from '../../shared/fields/password-change.tsx';
import { host } from '../../shared/host/host.ts';
import { useCentral, useSession } from '../../shared/station/store.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';

export function MyAccountPage(): ReactElement {
  const { t } = useTranslation();
  const central = useCentral();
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
              [
                t('central.kind'),
                central && t(operator.isCentral ? 'central.kinds.central' : 'central.kinds.own'),
              ],
              [t('accounts.agency'), agency.name],
              [
                t('accounts.roles'),
                operator.roles.map((role) => t(`accounts.role-names.${role}`)).join(', '),
              ],
            ]}
          />
        </section>
        <PasswordChange onChange={(passwords) => host.changePassword(passwords)} />
      </div>
    </Page>
  );
}
