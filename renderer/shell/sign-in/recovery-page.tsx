import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import {
  newPasswordFaults,
  NewPasswordInputs,
  NO_NEW_PASSWORD,
  UsernameInput,
} from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { useCentral } from '../../shared/station/store.ts';
import { CancelButton } from '../../shared/ui/cancel-button.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';

interface Props {
  onRecovered: (username: string) => void;
  onCancel: () => void;
}

export function RecoveryPage({ onRecovered, onCancel }: Props): ReactElement {
  const { t } = useTranslation();
  const central = useCentral();
  const [username, setUsername] = useState('');
  const [recoveryKey, setRecoveryKey] = useState('');
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const request = useRequest(
    {
      username: emptyFault(username),
      'recovery-key': emptyFault(recoveryKey),
      ...newPasswordFaults(chosen),
    },
    { 'access.wrong-recovery-key': 'recovery-key', 'access.not-an-administrator': 'username' },
  );

  const recover = (): Promise<Problem | undefined> =>
    ifOk(host.recoverAccount({ recoveryKey, username, newPassword: chosen.password }), () =>
      onRecovered(username),
    );

  if (central && !central.hasOwnAccounts)
    return (
      <Page title={t('account.forgotten')} width="narrow">
        <p className="lead">{t('central.forgotten')}</p>
        <div className="actions">
          <CancelButton onClick={onCancel} />
        </div>
      </Page>
    );
  return (
    <Page title={t('account.forgotten')} width="narrow">
      <p className="lead">{t(central ? 'central.forgotten-or-own' : 'account.recovery-lead')}</p>
      <FormCard action={t('account.set-password')} request={request} onSubmit={recover} onCancel={onCancel}>
        <UsernameInput request={request} start value={username} onChange={setUsername} />
        <TextInput
          {...request.control('recovery-key')}
          label={t('account.key.name')}
          value={recoveryKey}
          onChange={setRecoveryKey}
        />
        <NewPasswordInputs request={request} value={chosen} onChange={setChosen} />
      </FormCard>
    </Page>
  );
}
