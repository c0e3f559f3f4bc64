import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem, Result } from '../../../core/result.ts';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Badge, ProblemNotice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { ListTable, RowButton } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { ListedUser } from '../../console/user-operations.ts';
import { call, type Answer } from '../shared/call.ts';
import { refreshSession, useUser } from '../shared/user.ts';
import { MetricsCard } from './metrics-card.tsx';
import { ProviderCard } from './provider-card.tsx';
import { RemovalDialog, ResetDialog, UserDialog } from './user-dialogs.tsx';

const COLUMNS = ['accounts.name', 'account.username', 'accounts.roles', 'console.users.sign-in'];
const TONES = { password: 'success', provider: 'success', temporary: 'info', 'locked-out': 'error' } as const;

type Task = { kind: 'edit'; user?: ListedUser } | { kind: 'reset' | 'remove'; user: ListedUser };

const listUsers = (): Promise<Result<Answer<'listUsers'>>> => call('listUsers', {});

export function UsersPage(): ReactElement {
  const { t } = useTranslation();
  const own = useUser();
  const data = useHostData(listUsers);
  const [task, setTask] = useState<Task>();
  const unlocking = useRequest();
  const hasProvider = data.result?.ok === true && data.result.value.provider !== null;
  // The change may be to one's own roles.
  const apply = (change: Promise<Result<unknown>>): Promise<Problem | undefined> =>
    ifOk(change, () => refreshSession().then(data.refresh));
  const dialog = { apply, onClose: () => setTask(undefined) };

  function row(user: ListedUser): ReactElement {
    const { id, name, username, roles, agency, signIn } = user;
    const button = (key: string, onClick: () => void): ReactElement => (
      <RowButton label={t(key)} subject={username} onClick={onClick} />
    );
    const unlock = (): void => void unlocking.send(() => apply(call('unlockUser', { userId: id })));
    return (
      <tr key={id}>
        <th scope="row" translate="no">
          {name}
        </th>
        <td translate="no">{username}</td>
        <td>
          {roles
            .map((role) => t(`console.roles.${role}`) + (role === 'supervisor' ? ` (${agency})` : ''))
            .join(', ')}
        </td>
        <td>
          <Badge tone={TONES[signIn]}>{t(`console.users.ways.${signIn}`)}</Badge>
        </td>
        <td>
          {signIn === 'locked-out' && button('accounts.unlock', unlock)}
          {id !== own.id &&
            signIn !== 'provider' &&
            button('accounts.reset', () => setTask({ kind: 'reset', user }))}
          {id !== own.id && button('console.users.remove', () => setTask({ kind: 'remove', user }))}
          {button('accounts.edit', () => setTask({ kind: 'edit', user }))}
        </td>
      </tr>
    );
  }

  return (
    <Page
      title={t('console.users.title')}
      aside={
        <button className="button primary" onClick={() => setTask({ kind: 'edit' })}>
          <Plus /> {t('console.users.add')}
        </button>
      }
    >
      <p className="lead">{t('console.users.lead')}</p>
      <ProblemNotice problem={unlocking.refusal} />
      <WhenLoaded data={data}>
        {({ users, ...provision }) => (
          <>
            <ListTable columns={COLUMNS}>{users.map(row)}</ListTable>
            <ProviderCard {...provision} apply={apply} />
            <MetricsCard />
          </>
        )}
      </WhenLoaded>
      {task?.kind === 'edit' && <UserDialog user={task.user} hasProvider={hasProvider} {...dialog} />}
      {task?.kind === 'reset' && <ResetDialog user={task.user} {...dialog} />}
      {task?.kind === 'remove' && <RemovalDialog user={task.user} {...dialog} />}
    </Page>
  );
}
