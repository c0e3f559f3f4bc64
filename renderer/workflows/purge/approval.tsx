import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { PasswordInput, UsernameInput } from '../../shared/fields/password-inputs.tsx';
import { update } from '../../shared/open-case/store.ts';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { emptyFault, useRequest } from '../../shared/ui/use-request.ts';
import { buildPacket } from '../draft/build-packet.ts';

/** A supervisor signs for the purge that `children` describe, without taking over the session. */
export function Approval({
  retypedFileNumber,
  children,
}: {
  retypedFileNumber?: string;
  children: ReactNode;
}): ReactElement {
  const { t } = useTranslation();
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const request = useRequest({ username: emptyFault(username), password: emptyFault(password) });

  function approve(): Promise<Problem | undefined> {
    setPassword('');
    return buildPacket({ supervisor: { username, password }, retypedFileNumber });
  }

  return (
    <FormDialog
      title={t('accounts.approval.title')}
      action={t('accounts.approval.confirm')}
      request={request}
      onSubmit={approve}
      onClose={() => update({ isAwaitingApproval: false })}
    >
      <div className="stack">
        {children}
        <div>
          <UsernameInput
            request={request}
            note={t('accounts.approval.note')}
            value={username}
            onChange={setUsername}
          />
          <PasswordInput request={request} value={password} onChange={setPassword} />
        </div>
      </div>
    </FormDialog>
  );
}
