import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MIN_PASSWORD_LENGTH } from '../../../core/station/accounts.ts';
import { passwordFault, repeatFault, type NewPassword } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { PathInput } from '../../shared/ui/path-input.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import type { Faults, FormRequest } from '../../shared/ui/use-request.ts';

/** A prefix for the controls' ids, since two forms share the page. */
type FormName = 'backup' | 'schedule';

/** The password may be left empty if the host already has one (`isHeld`). */
export function passwordFaults(form: FormName, chosen: NewPassword, isHeld = false): Faults {
  return {
    [`${form}-password`]: isHeld && chosen.password === '' ? undefined : passwordFault(chosen.password),
    [`${form}-repeat`]: repeatFault(chosen),
  };
}

interface Props<T> {
  form: FormName;
  request: FormRequest;
  value: T;
  onChange: (value: T) => void;
}

export function FolderInput({ form, request, ...input }: Props<string>): ReactElement {
  const { t } = useTranslation();
  return (
    <PathInput
      {...request.control(`${form}-folder`)}
      list={host.listFolder}
      label={t('backup.folder')}
      note={t('backup.folder-note')}
      {...input}
    />
  );
}

/** The password is typed twice, since a typing mistake would show only when the backup is needed. */
export function PasswordInputs(props: Props<NewPassword> & { isHeld?: boolean }): ReactElement {
  const { form, request, value, isHeld, onChange } = props;
  const { t } = useTranslation();
  const input = (name: keyof NewPassword, label: string, note?: string): ReactElement => (
    <TextInput
      {...request.control(`${form}-${name}`)}
      type="password"
      autoComplete="new-password"
      label={label}
      note={note}
      value={value[name]}
      onChange={(typed) => onChange({ ...value, [name]: typed })}
    />
  );
  const note = t(isHeld ? 'backup.password-kept' : 'backup.password-note', { min: MIN_PASSWORD_LENGTH });
  return (
    <>
      {input('password', t('backup.password'), note)}
      {input('repeat', t('backup.password-again'))}
    </>
  );
}
