import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Problem } from '../../../core/result.ts';
import type { Account } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import { checkAccount } from '../../../core/station/checks.ts';
import { TemporaryPasswordInput, UsernameInput } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { NameInput, RolesInput } from '../../shared/settings/accounts.tsx';
import { useSession } from '../../shared/station/store.ts';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import type { ApplyChange } from './use-directory.ts';

interface Props {
  /** Without one, the dialog adds an account. */
  account?: Account;
  agencies: readonly AgencyProfile[];
  applyChange: ApplyChange;
  onClose: () => void;
}

export function AccountDialog({ account, agencies, applyChange, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const { operator } = useSession();
  const [name, setName] = useState(account?.name ?? '');
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [roles, setRoles] = useState(account?.roles ?? []);
  const usual = agencies.find(({ id }) => id === (account ?? operator).agencyId) ?? agencies[0]!;
  const [agencyId, setAgencyId] = useState(usual.id);
  const [isDisabled, setDisabled] = useState(account?.isDisabled ?? false);
  const faults = checkAccount({ name, username, password });
  const request = useRequest(
    {
      ...(account ? { name: faults.name } : faults),
      roles: roles.length > 0 ? undefined : problem('accounts.no-role'),
    },
    { 'access.username-taken': 'username' },
  );

  const save = (): Promise<Problem | undefined> =>
    applyChange(
      account
        ? host.editAccount({ accountId: account.id, name, roles, agencyId, isDisabled })
        : host.createAccount({ name, username, password, roles, agencyId }),
    );

  return (
    <FormDialog
      title={account ? t('accounts.edit-title', { username: account.username }) : t('accounts.add')}
      action={t('accounts.save')}
      request={request}
      wide
      onSubmit={save}
      onClose={onClose}
    >
      <div className="columns">
        <div>
          <NameInput request={request} fault={faults.name} value={name} onChange={setName} />
          {!account && (
            <>
              <UsernameInput
                request={request}
                note={t('accounts.username-note')}
                value={username}
                onChange={setUsername}
              />
              <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
            </>
          )}
          <Select
            id="agency"
            label={t('accounts.agency')}
            note={t('accounts.agency-note')}
            choices={agencies.map((agency) => ({ value: agency.id, label: agency.name }))}
            value={agencyId}
            onChange={setAgencyId}
          />
          {account && account.id !== operator.id && (
            <Checkbox label={t('accounts.disable')} checked={isDisabled} onChange={setDisabled} />
          )}
          {isDisabled && !account?.isDisabled && (
            <Notice tone="info">{t('accounts.data-key.after-disabling')}</Notice>
          )}
        </div>
        <RolesInput
          request={request}
          agency={agencies.find(({ id }) => id === agencyId)}
          held={account?.roles}
          value={roles}
          onChange={setRoles}
        />
      </div>
    </FormDialog>
  );
}
