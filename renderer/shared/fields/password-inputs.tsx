import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Problem } from '../../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../../core/station/accounts.ts';
import { checkNewPassword } from '../../../core/station/checks.ts';
import { TextInput } from '../ui/text-input.tsx';
import type { Faults, FormRequest } from '../ui/use-request.ts';

export interface NewPassword {
  readonly password: string;
  readonly repeat: string;
}

export const NO_NEW_PASSWORD: NewPassword = { password: '', repeat: '' };

export function passwordFault(password: string): Problem | undefined {
  const checked = checkNewPassword(password);
  return checked.ok ? undefined : checked.error;
}

export function repeatFault({ password, repeat }: NewPassword): Problem | undefined {
  return repeat === password ? undefined : problem('account.mismatch');
}

export function newPasswordFaults(chosen: NewPassword): Faults {
  return { 'new-password': passwordFault(chosen.password), 'repeat-password': repeatFault(chosen) };
}

interface Props<T> {
  request: FormRequest;
  value: T;
  start?: boolean;
  onChange: (value: T) => void;
}

export function UsernameInput({ request, ...input }: Props<string> & { note?: string }): ReactElement {
  const { t } = useTranslation();
  return <TextInput {...request.control('username')} label={t('account.username')} {...input} />;
}

export function PasswordInput({
  request,
  label,
  ...input
}: Props<string> & { label?: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <TextInput
      {...request.control('password')}
      type="password"
      label={label ?? t('account.password')}
      {...input}
    />
  );
}

/** Shown as it is typed, since the administrator must pass it on. */
export function TemporaryPasswordInput({ request, ...input }: Props<string>): ReactElement {
  const { t } = useTranslation();
  return (
    <TextInput
      {...request.control('password')}
      label={t('accounts.temporary')}
      note={t('accounts.temporary-note', { min: MIN_PASSWORD_LENGTH })}
      {...input}
    />
  );
}

export function NewPasswordInputs({ request, value, start, onChange }: Props<NewPassword>): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <TextInput
        {...request.control('new-password')}
        type="password"
        autoComplete="new-password"
        label={t('account.new-password')}
        note={t('account.notes.password', { min: MIN_PASSWORD_LENGTH })}
        start={start}
        value={value.password}
        onChange={(password) => onChange({ ...value, password })}
      />
      <TextInput
        {...request.control('repeat-password')}
        type="password"
        autoComplete="new-password"
        label={t('account.repeat')}
        value={value.repeat}
        onChange={(repeat) => onChange({ ...value, repeat })}
      />
    </>
  );
}
