import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  newPasswordFaults,
  NewPasswordInputs,
  NO_NEW_PASSWORD,
  UsernameInput,
} from '../../../renderer/shared/fields/password-inputs.tsx';
import { FormCard } from '../../../renderer/shared/ui/form-card.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { nameFault, usernameFault } from '../shared/user-faults.ts';
import { callSession } from '../shared/user.ts';
import { forgetRoute } from './pages.ts';

export function SetUpPage({ token }: { token: string }): ReactElement {
  const { t } = useTranslation();
  const [name, setName] = useState('');
  const [username, setUsername] = useState('');
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const request = useRequest({
    name: nameFault(name),
    username: usernameFault(username),
    ...newPasswordFaults(chosen),
  });
  return (
    <Page title={t('console.set-up.title')} width="narrow">
      <p className="lead">{t('console.set-up.lead')}</p>
      <FormCard
        action={t('console.set-up.action')}
        request={request}
        onSubmit={() =>
          ifOk(callSession('setUp', { token, name, username, password: chosen.password }), forgetRoute)
        }
        onCancel={forgetRoute}
      >
        <TextInput
          {...request.control('name')}
          label={t('account.name')}
          start
          value={name}
          onChange={setName}
        />
        <UsernameInput
          request={request}
          note={t('account.notes.username')}
          value={username}
          onChange={setUsername}
        />
        <NewPasswordInputs request={request} value={chosen} onChange={setChosen} />
      </FormCard>
    </Page>
  );
}
