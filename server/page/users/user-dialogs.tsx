import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Problem, type Result } from '../../../core/result.ts';
import {
  passwordFault,
  TemporaryPasswordInput,
  UsernameInput,
} from '../../../renderer/shared/fields/password-inputs.tsx';
import { Radios, Select } from '../../../renderer/shared/ui/choices.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { TickList } from '../../../renderer/shared/ui/tick-list.tsx';
import { useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { ListedUser } from '../../console/user-operations.ts';
import type { ConsoleRole } from '../../http/operation.ts';
import { agencyChoice, useAgencies } from '../shared/agencies.tsx';
import { call } from '../shared/call.ts';
import { nameFault, usernameFault } from '../shared/user-faults.ts';

const ROLES: readonly ConsoleRole[] = ['administrator', 'operator', 'supervisor', 'auditor'];
const WAYS = ['provider', 'password'] as const;

export type Apply = (change: Promise<Result<unknown>>) => Promise<Problem | undefined>;

interface Props {
  user: ListedUser;
  apply: Apply;
  onClose: () => void;
}

/** Without a user, it adds one. */
export function UserDialog(
  props: Omit<Props, 'user'> & { user?: ListedUser; hasProvider: boolean },
): ReactElement {
  const { user, hasProvider, apply, onClose } = props;
  const { t } = useTranslation();
  const [name, setName] = useState(user?.name ?? '');
  const [username, setUsername] = useState(user?.username ?? '');
  const [way, setWay] = useState<(typeof WAYS)[number]>(hasProvider ? 'provider' : 'password');
  const [password, setPassword] = useState('');
  const [roles, setRoles] = useState(user?.roles ?? []);
  const [agency, setAgency] = useState(user?.agency ?? '');
  const needsPassword = !user && way === 'password';
  const isSupervisor = roles.includes('supervisor');
  const { agencies } = useAgencies();
  const request = useRequest(
    {
      name: nameFault(name),
      username: usernameFault(username),
      password: needsPassword ? passwordFault(password) : undefined,
      roles: roles.length > 0 ? undefined : problem('accounts.no-role'),
      agency: isSupervisor && agency === '' ? problem('console.users.no-agency') : undefined,
    },
    {
      'access.username-taken': 'username',
      'console.users.no-agency': 'agency',
      'console.users.last-administrator': 'roles',
    },
  );
  const appointment = { name, roles, agency: isSupervisor ? agency : undefined };
  const save = (): Promise<Problem | undefined> =>
    apply(
      user
        ? call('editUser', { ...appointment, userId: user.id })
        : call('addUser', { ...appointment, username, password: needsPassword ? password : undefined }),
    );

  return (
    <FormDialog
      title={user ? t('accounts.edit-title', { username }) : t('console.users.add')}
      action={t('console.users.save')}
      request={request}
      wide
      onSubmit={save}
      onClose={onClose}
    >
      <div className="columns">
        <div>
          <TextInput
            {...request.control('name')}
            label={t('accounts.name')}
            value={name}
            onChange={setName}
          />
          {!user && hasProvider && (
            <Radios
              id="way"
              label={t('console.users.sign-in')}
              choices={WAYS.map((value) => ({ value, label: t(`console.users.ways.${value}`) }))}
              value={way}
              onChange={setWay}
            />
          )}
          {!user && (
            <UsernameInput
              request={request}
              note={t(needsPassword ? 'accounts.username-note' : 'console.users.provider-note')}
              value={username}
              onChange={setUsername}
            />
          )}
          {needsPassword && (
            <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
          )}
        </div>
        <div>
          <TickList
            {...request.control('roles')}
            label={t('accounts.roles')}
            choices={ROLES.map((value) => ({
              value,
              label: t(`console.roles.${value}`),
              note: t(`console.role-notes.${value}`),
            }))}
            value={roles}
            onChange={setRoles}
          />
          {isSupervisor && (
            <Select
              {...request.control('agency')}
              choices={agencies.map(agencyChoice)}
              label={t('accounts.agency')}
              note={t('console.users.agency-note')}
              value={agency}
              onChange={setAgency}
            />
          )}
        </div>
      </div>
    </FormDialog>
  );
}

export function ResetDialog({ user, apply, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const request = useRequest({ password: passwordFault(password) });
  return (
    <FormDialog
      title={t('accounts.reset-title', { username: user.username })}
      action={t('accounts.reset-confirm')}
      request={request}
      onSubmit={() => apply(call('resetUserPassword', { userId: user.id, password }))}
      onClose={onClose}
    >
      <TemporaryPasswordInput request={request} value={password} onChange={setPassword} />
    </FormDialog>
  );
}

export function RemovalDialog({ user: { id, name, username }, apply, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <FormDialog
      title={t('console.users.remove-title', { name, username })}
      action={t('console.users.remove')}
      request={useRequest()}
      danger
      onSubmit={() => apply(call('removeUser', { userId: id }))}
      onClose={onClose}
    >
      <p>{t('console.users.remove-warning')}</p>
    </FormDialog>
  );
}
