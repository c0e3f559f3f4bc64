import { Plus } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { AccountState, ResetDialog } from '../../../renderer/shared/settings/accounts.tsx';
import { Select } from '../../../renderer/shared/ui/choices.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { ProblemNotice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { RowButton } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { CentralAccount } from '../../accounts/accounts.ts';
import { agencyChoice, useAgencies, WhenAnyAgency } from '../shared/agencies.tsx';
import { call } from '../shared/call.ts';
import { SearchedTable } from '../shared/searched-table.tsx';
import { AccountDialog } from './account-dialog.tsx';

const COLUMNS = ['accounts.name', 'account.username', 'accounts.roles', 'accounts.state'];

type Task = { kind: 'edit'; account?: CentralAccount } | { kind: 'reset'; account: CentralAccount };

export function AccountsPage(): ReactElement {
  const { t } = useTranslation();
  const { data: agencyData, agencies } = useAgencies();
  const [chosen, setChosen] = useState<string>();
  const agency = agencies.find(({ identifier }) => identifier === chosen) ?? agencies[0];
  const identifier = agency?.identifier ?? '';
  const data = useHostData(useCallback(() => call('listAccounts', { agency: identifier }), [identifier]));
  const [task, setTask] = useState<Task>();
  const unlocking = useRequest();
  const rolesOf = ({ roles }: CentralAccount): string =>
    roles.map((role) => t(`accounts.role-names.${role}`)).join(', ');

  function close(): void {
    setTask(undefined);
    data.refresh();
  }

  const row = (account: CentralAccount): ReactElement => {
    const { id, name, username, isLockedOut } = account;
    const button = (key: string, onClick: () => void): ReactElement => (
      <RowButton label={t(`accounts.${key}`)} subject={username} onClick={onClick} />
    );
    return (
      <tr key={id}>
        <th scope="row">{name}</th>
        <td>{username}</td>
        <td>{rolesOf(account)}</td>
        <td>
          <AccountState account={account} />
        </td>
        <td>
          {isLockedOut &&
            button(
              'unlock',
              () => void unlocking.send(() => ifOk(call('unlockAccount', { id }), data.refresh)),
            )}
          {button('reset', () => setTask({ kind: 'reset', account }))}
          {button('edit', () => setTask({ kind: 'edit', account }))}
        </td>
      </tr>
    );
  };

  return (
    <Page
      title={t('app.pages.accounts')}
      aside={
        agency && (
          <button className="button primary" onClick={() => setTask({ kind: 'edit' })}>
            <Plus /> {t('accounts.add')}
          </button>
        )
      }
    >
      <p className="lead">{t('accounts-console.lead')}</p>
      <ProblemNotice problem={unlocking.refusal} />
      <WhenAnyAgency data={agencyData}>
        <WhenLoaded data={data}>
          {(accounts) => (
            <SearchedTable
              columns={COLUMNS}
              // The last agency's accounts stay loaded until the next one's come.
              items={accounts.filter((account) => account.agency === identifier)}
              label={t('accounts-console.search')}
              textOf={(account) => `${account.name} ${account.username} ${rolesOf(account)}`}
              row={row}
              empty={t('accounts-console.none')}
            >
              <Select
                id="agency"
                label={t('accounts.agency')}
                choices={agencies.map(agencyChoice)}
                value={identifier}
                onChange={setChosen}
              />
            </SearchedTable>
          )}
        </WhenLoaded>
      </WhenAnyAgency>
      {task?.kind === 'edit' && agency && (
        <AccountDialog account={task.account} agency={agency} onClose={close} />
      )}
      {task?.kind === 'reset' && (
        <ResetDialog
          username={task.account.username}
          onReset={(password) =>
            ifOk(call('resetAccountPassword', { id: task.account.id, password }), () => undefined)
          }
          onClose={close}
        />
      )}
    </Page>
  );
}
