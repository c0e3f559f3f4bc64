import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isRequestType } from '../../../core/case-types.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import type { Problem } from '../../../core/result.ts';
import type { Account } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import { ROLES, type Role } from '../../../core/station/roles.ts';
import { ItemInput } from '../fields/item-input.tsx';
import { passwordFault, TemporaryPasswordInput } from '../fields/password-inputs.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Badge } from '../ui/notice.tsx';
import { TickList } from '../ui/tick-list.tsx';
import { useRequest, type FormRequest, type HostAction } from '../ui/use-request.ts';

interface InputProps<T> {
  request: FormRequest;
  value: T;
  onChange: (value: T) => void;
}

export function NameInput({ request, ...input }: InputProps<string> & { fault?: Problem }): ReactElement {
  const { t } = useTranslation();
  return (
    <ItemInput
      id="name"
      rule={FIELDS.NFT.items[0]!}
      label={t('accounts.name')}
      note={t('accounts.name-note')}
      showErrors={request.showErrors}
      {...input}
    />
  );
}

interface RolesProps extends InputProps<readonly Role[]> {
  agency?: Pick<AgencyProfile, 'transactions'>;
  /** Offered even if the agency has no more use for them. */
  held?: readonly Role[];
}

export function RolesInput({ request, agency, held = [], ...input }: RolesProps): ReactElement {
  const { t } = useTranslation();
  const hasPartners = agency?.transactions.some(isRequestType);
  const offered = ROLES.filter(
    (role) => role !== 'liaison-officer' || hasPartners || [...input.value, ...held].includes(role),
  );
  return (
    <TickList
      {...request.control('roles')}
      label={t('accounts.roles')}
      choices={offered.map((role) => ({
        value: role,
        label: t(`accounts.role-names.${role}`),
        note: t(`accounts.role-notes.${role}`),
      }))}
      {...input}
    />
  );
}

interface ResetProps {
  username: string;
  onReset: (password: string) => ReturnType<HostAction>;
  onClose: () => void;
}

export function ResetDialog({ username, onReset, onClose }: ResetProps): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const request = useRequest({ password: passwordFault(password) });
  return (
    <FormDialog
      title={t('accounts.reset-title', { username })}
      action={t('accounts.reset-confirm')}
      request={request}
      onSubmit={() => onReset(password)}
      onClose={onClose}
    >
      <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
    </FormDialog>
  );
}

export function AccountState({ account }: { account: Omit<Account, 'agencyId'> }): ReactElement {
  const { t } = useTranslation();
  if (account.isDisabled) return <Badge tone="warning">{t('accounts.states.disabled')}</Badge>;
  if (account.lacksKey) return <Badge tone="error">{t('accounts.states.lacks-key')}</Badge>;
  if (account.isLockedOut) return <Badge tone="error">{t('accounts.states.locked-out')}</Badge>;
  if (account.mustChangePassword) return <Badge tone="info">{t('accounts.temporary')}</Badge>;
  return <Badge tone="success">{t('accounts.states.active')}</Badge>;
}
