import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem, Result } from '../../../core/result.ts';
import { FormCard } from '../ui/form-card.tsx';
import { emptyFault, ifOk, useRequest } from '../ui/use-request.ts';
import { newPasswordFaults, NewPasswordInputs, NO_NEW_PASSWORD, PasswordInput } from './password-inputs.tsx';

interface Props {
  onChange: (passwords: { password: string; newPassword: string }) => Promise<Result<unknown>>;
}

export function PasswordChange({ onChange }: Props): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const request = useRequest({ password: emptyFault(password), ...newPasswordFaults(chosen) });

  function change(): Promise<Problem | undefined> {
    const changing = onChange({ password, newPassword: chosen.password }).finally(() => setPassword(''));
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
