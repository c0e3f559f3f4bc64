import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Account } from '../../../core/station/accounts.ts';
import { host } from '../../shared/host/host.ts';
import { AccountState, ResetDialog } from '../../shared/settings/accounts.tsx';
import { useCentral, useSession } from '../../shared/station/store.ts';
import { WhenLoaded } from '../../shared/ui/host-data.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ListTable, RowButton } from '../../shared/ui/table.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import { DecidedNote } from '../central/decided.tsx';
import { AccountDialog } from './account-dialog.tsx';
import { DataKey } from './data-key.tsx';
import { KeyRenewal } from './key-renewal.tsx';
import { useDirectory } from './use-directory.ts';

const COLUMNS = ['accounts.name', 'account.username', 'accounts.roles', 'accounts.agency', 'accounts.state'];

type Task = { kind: 'edit'; account?: Account } | { kind: 'reset'; account: Account };

export function AccountsPage(): ReactElement {
  const { t } = useTranslation();
  const { operator } = useSession();
  const central = useCentral();
  const { data, applyChange } = useDirectory();
  const [task, setTask] = useState<Task>();
  const unlocking = useRequest();
  const agencies = data.result?.ok ? data.result.value.agencies : [];
  // An account of the server's agency is made at the server, where it can also be disabled.
  const agenciesFor = (account?: Account): typeof agencies =>
    agencies.filter(({ id, agency }) => agency !== central?.agency?.identifier || id === account?.agencyId);
  const dialog = { applyChange, onClose: () => setTask(undefined) };

  const row = (account: Account): ReactElement => {
    const { id, name, username, roles, agencyId, isLockedOut } = account;
    const button = (key: string, onClick: () => void): ReactElement => (
      <RowButton label={t(`accounts.${key}`)} subject={username} onClick={onClick} />
    );
    return (
      <tr key={id}>
        <th scope="row">{name}</th>
        <td>{username}</td>
        <td>{roles.map((role) => t(`accounts.role-names.${role}`)).join(', ')}</td>
        <td>{agencies.find((agency) => agency.id === agencyId)?.name}</td>
        <td>
          <AccountState account={account} />
        </td>
        <td>
          {isLockedOut &&
            button(
              'unlock',
              () => void unlocking.send(() => applyChange(host.unlockAccount({ accountId: id }))),
            )}
          {id !== operator.id && button('reset', () => setTask({ kind: 'reset', account }))}
          {button('edit', () => setTask({ kind: 'edit', account }))}
        </td>
      </tr>
    );
  };

  return (
    <Page
      title={t('app.pages.accounts')}
      aside={
        agenciesFor().length > 0 && (
          <button className="button primary" onClick={() => setTask({ kind: 'edit' })}>
            <Plus /> {t('accounts.add')}
          </button>
        )
      }
    >
      <DecidedNote about="accounts" />
      <ProblemNotice problem={unlocking.refusal} />
      {(central?.hasOwnAccounts ?? true) && (
        <>
          {central && <p className="lead">{t('central.own-accounts')}</p>}{' '}
          <WhenLoaded data={data}>
            {({ accounts }) => <ListTable columns={COLUMNS}>{accounts.map(row)}</ListTable>}
          </WhenLoaded>
          <KeyRenewal />
        </>
      )}{' '}
      {data.result?.ok && <DataKey accounts={data.result.value.accounts} onChanged={data.refresh} />}
      {task?.kind === 'edit' && (
        <AccountDialog account={task.account} agencies={agenciesFor(task.account)} {...dialog} />
      )}
      {task?.kind === 'reset' && (
        <ResetDialog
          username={task.account.username}
          onReset={(password) => applyChange(host.resetPassword({ accountId: task.account.id, password }))}
          onClose={dialog.onClose}
        />
      )}
    </Page>
  );
}
