import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Result } from '../../../core/result.ts';
import { checkAccount } from '../../../core/station/checks.ts';
import { TemporaryPasswordInput, UsernameInput } from '../../../renderer/shared/fields/password-inputs.tsx';
import { NameInput, RolesInput } from '../../../renderer/shared/settings/accounts.tsx';
import { Checkbox } from '../../../renderer/shared/ui/choices.tsx';
import { Facts } from '../../../renderer/shared/ui/facts.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { CentralAccount } from '../../accounts/accounts.ts';
import type { CentralAgency } from '../../settings/agencies.ts';
import { agencyChoice } from '../shared/agencies.tsx';
import { call } from '../shared/call.ts';

const NEW_ACCOUNT = { name: '', username: '', password: '', roles: [], isDisabled: false };

interface Props {
  /** Without one, the dialog adds an account. */
  account?: CentralAccount;
  agency: CentralAgency;
  onClose: () => void;
}

export function AccountDialog({ account, agency, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({ ...NEW_ACCOUNT, ...account });
  const faults = checkAccount(typed);
  const request = useRequest(
    {
      ...(account ? { name: faults.name } : faults),
      roles: typed.roles.length > 0 ? undefined : problem('accounts.no-role'),
    },
    { 'access.username-taken': 'username' },
  );
  const change = (part: Partial<typeof typed>): void => setTyped({ ...typed, ...part });

  const save = (): Promise<Result<unknown>> =>
    account
      ? call('editAccount', { id: account.id, before: account, after: typed })
      : call('addAccount', { ...typed, agency: agency.identifier });

  return (
    <FormDialog
      title={account ? t('accounts.edit-title', { username: account.username }) : t('accounts.add')}
      action={t('accounts.save')}
      request={request}
      wide
      onSubmit={() => ifOk(save(), () => undefined)}
      onClose={onClose}
    >
      <div className="columns">
        <div>
          <NameInput
            request={request}
            fault={faults.name}
            value={typed.name}
            onChange={(name) => change({ name })}
          />
          {account ? (
            <>
              <Checkbox
                label={t('accounts.disable')}
                checked={typed.isDisabled}
                onChange={(isDisabled) => change({ isDisabled })}
              />
              {typed.isDisabled && <Notice tone="info">{t('accounts.data-key.after-disabling')}</Notice>}
            </>
          ) : (
            <>
              <UsernameInput
                request={request}
                note={t('accounts.username-note')}
                value={typed.username}
                onChange={(username) => change({ username })}
              />
              <TemporaryPasswordInput
                request={request}
                value={typed.password}
                onChange={(password) => change({ password })}
              />
            </>
          )}
          <Facts facts={[[t('accounts.agency'), agencyChoice(agency).label]]} />
        </div>
        <RolesInput
          request={request}
          agency={agency}
          held={account?.roles}
          value={typed.roles}
          onChange={(roles) => change({ roles })}
        />
      </div>
    </FormDialog>
  );
}
