import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Account } from '../../core/station/accounts.ts';
import { host } from '../app/host.ts';
import { FormDialog } from '../ui/form-dialog.tsx';
import { useRequest } from '../ui/use-request.ts';
import { passwordFault, TemporaryPasswordInput } from './password-inputs.tsx';
import type { Amend } from './use-directory.ts';

interface Props {
  account: Account;
  amend: Amend;
  onClose: () => void;
}

export function ResetDialog({ account, amend, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const request = useRequest({ password: passwordFault(password) });
  return (
    <FormDialog
      title={t('accounts.reset-title', { username: account.username })}
      action={t('accounts.reset-confirm')}
      request={request}
      onSubmit={() => amend(host.resetPassword({ accountId: account.id, password }))}
      onClose={onClose}
    >
      <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
    </FormDialog>
  );
}
