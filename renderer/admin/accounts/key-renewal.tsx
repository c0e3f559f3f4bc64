import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { PasswordInput } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { showRecoveryKey } from '../../shared/station/store.ts';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';

export function KeyRenewal(): ReactElement {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);
  return (
    <section className="card page-heading">
      <div>
        <h2>{t('account.key.name')}</h2>
        <p className="lead">{t('account.key.renew-lead')}</p>
      </div>
      <button className="button" onClick={() => setAsking(true)}>
        {t('account.key.renew')}
      </button>
      {isAsking && <RenewalDialog onClose={() => setAsking(false)} />}
    </section>
  );
}

function RenewalDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const request = useRequest({ password: emptyFault(password) });

  function renew(): Promise<Problem | undefined> {
    const renewing = host.renewRecoveryKey({ password }).finally(() => setPassword(''));
    return ifOk(renewing, ({ recoveryKey }) => showRecoveryKey(recoveryKey));
  }

  return (
    <FormDialog
      title={t('account.key.renew')}
      action={t('account.key.renew-confirm')}
      request={request}
      onSubmit={renew}
      onClose={onClose}
    >
      <div className="stack">
        <p>{t('account.key.renew-warning')}</p>
        <PasswordInput request={request} label={t('account.yours')} value={password} onChange={setPassword} />
      </div>
    </FormDialog>
  );
}
