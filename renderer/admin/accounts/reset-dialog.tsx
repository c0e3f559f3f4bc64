import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Account } from '../../../core/station/accounts.ts';
import { passwordFault, TemporaryPasswordInput } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import type { ApplyChange } from './use-directory.ts';

interface Props {
  account: Account;
  applyChange: ApplyChange;
  onClose: () => void;
}

export function ResetDialog({ account, applyChange, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const request = useRequest({ password: passwordFault(password) });
  return (
    <FormDialog
      title={t('accounts.reset-title', { username: account.username })}
      action={t('accounts.reset-confirm')}
      request={request}
      onSubmit={() => applyChange(host.resetPassword({ accountId: account.id, password }))}
      onClose={onClose}
    >
      <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
    </FormDialog>
  );
}
