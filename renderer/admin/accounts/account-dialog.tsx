import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isRequestType } from '../../../core/case-types.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { problem, type Problem } from '../../../core/result.ts';
import type { Account } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import { checkAccount } from '../../../core/station/checks.ts';
import { ROLES } from '../../../core/station/roles.ts';
import { ItemInput } from '../../shared/fields/item-input.tsx';
import {
  passwordFault,
  TemporaryPasswordInput,
  UsernameInput,
} from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { useSession } from '../../shared/station/store.ts';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { TickList } from '../../shared/ui/tick-list.tsx';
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
  const [agencyId, setAgencyId] = useState((account ?? operator).agencyId);
  const [isDisabled, setDisabled] = useState(account?.isDisabled ?? false);
  const faults = checkAccount({ name, username, password });
  const request = useRequest(
    {
      ...(account ? { name: faults.name } : faults),
      roles: roles.length > 0 ? undefined : problem('accounts.no-role'),
    },
    { 'access.username-taken': 'username' },
  );

  const hasPartners = agencies.find(({ id }) => id === agencyId)?.transactions.some(isRequestType);
  const offered = ROLES.filter(
    (role) =>
      role !== 'liaison-officer' || hasPartners || [...roles, ...(account?.roles ?? [])].includes(role),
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
          <ItemInput
            id="name"
            rule={FIELDS.NFT.items[0]!}
            label={t('accounts.name')}
            note={t('accounts.name-note')}
            value={name}
            fault={faults.name}
            showErrors={request.showErrors}
            onChange={setName}
          />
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
        </div>
        <TickList
          {...request.control('roles')}
          label={t('accounts.roles')}
          choices={offered.map((role) => ({
            value: role,
            label: t(`accounts.role-names.${role}`),
            note: t(`accounts.role-notes.${role}`),
          }))}
          value={roles}
          onChange={setRoles}
        />
      </div>
    </FormDialog>
  );
}

export function ResetDialog({
  account,
  applyChange,
  onClose,
}: Omit<Required<Props>, 'agencies'>): ReactElement {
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
