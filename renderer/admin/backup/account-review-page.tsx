import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccountReview } from '../../../core/contract/account-review.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import { PasswordInput } from '../../shared/fields/password-inputs.tsx';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { refreshStation, useSession } from '../../shared/station/store.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';

/** Takes the place of every page after a restore. No account is ticked, so none is kept by a hasty click. */
export function AccountReviewPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(host.readAccountReview);
  return (
    <Page title={t('backup.review.title')} width="narrow">
      <WhenLoaded data={data}>{(review) => review && <ReviewForm {...review} />}</WhenLoaded>
    </Page>
  );
}

function ReviewForm({ accounts, agencies, backupAt }: AccountReview): ReactElement {
  const { t, language } = useWording();
  const { operator } = useSession();
  const [kept, setKept] = useState<readonly string[]>([]);
  const [secret, setSecret] = useState('');
  const request = useRequest({ password: emptyFault(secret) }, { 'access.wrong-review-secret': 'password' });
  const others = accounts.filter(({ id }) => id !== operator.id);
  const count = others.length - kept.length;

  function labelOf({ name, username, roles, agencyId }: Operator): string {
    const agency = agencies.length > 1 ? agencies.filter(({ id }) => id === agencyId) : [];
    const parts = [
      ...agency.map((each) => each.name),
      ...roles.map((role) => t(`accounts.role-names.${role}`)),
    ];
    return `${name} (${username}) — ${parts.join(', ')}`;
  }

  return (
    <>
      <p className="lead">
        {backupAt && t('backup.review.since', { at: spelledInstant(backupAt, language) })}{' '}
        {t(others.length > 0 ? 'backup.review.lead' : 'backup.review.alone')}
      </p>
      <FormCard
        action={count > 0 ? t('backup.review.disable', { count }) : t('backup.review.confirm')}
        request={request}
        onSubmit={() => ifOk(host.confirmAccounts({ keep: [operator.id, ...kept], secret }), refreshStation)}
      >
        {others.map((account) => (
          <Checkbox
            key={account.id}
            label={labelOf(account)}
            checked={kept.includes(account.id)}
            onChange={(isKept) =>
              setKept(isKept ? [...kept, account.id] : kept.filter((id) => id !== account.id))
            }
          />
        ))}
        <PasswordInput
          request={request}
          label={t('backup.review.secret')}
          value={secret}
          onChange={setSecret}
        />
      </FormCard>
      <Notice tone="info">{t('backup.review.afterwards')}</Notice>
    </>
  );
}
