import { useId, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fail, ok, type Result } from '../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../core/station/accounts.ts';
import { TextInput } from '../ui/text-input.tsx';

interface NewPassword {
  readonly inputs: ReactElement;
  readonly password: Result<string>;
  readonly clear: () => void;
}

/** Asked twice, since a slip would show only on the day that the backup is needed. */
export function useNewPassword(canBeKept = false): NewPassword {
  const { t } = useTranslation();
  const id = useId();
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  const common = { type: 'password', autoComplete: 'new-password' } as const;
  const note = t(canBeKept ? 'backup.password-kept' : 'backup.password-note', { min: MIN_PASSWORD_LENGTH });
  return {
    password: first === second ? ok(first) : fail('backup.passwords-differ'),
    clear() {
      setFirst('');
      setSecond('');
    },
    inputs: (
      <>
        <TextInput
          {...common}
          id={id}
          label={t('backup.password')}
          note={note}
          value={first}
          onChange={setFirst}
        />
        <TextInput
          {...common}
          id={`${id}-again`}
          label={t('backup.password-again')}
          value={second}
          onChange={setSecond}
        />
      </>
    ),
  };
}
