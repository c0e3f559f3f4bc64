import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SIGN_IN_MODES, type SignInMode } from '../../core/contract/session.ts';
import type { Problem } from '../../core/result.ts';
import { TrainingOffer } from '../training/training-offer.tsx';
import { Radios } from '../ui/choices.tsx';
import { focusControl } from '../ui/error-summary.tsx';
import { Form } from '../ui/form.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { signIn } from './store.ts';

export function SignInPage(): ReactElement {
  const { t } = useTranslation();
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [mode, setMode] = useState<SignInMode>('production');
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Problem>();

  async function submit(): Promise<void> {
    setBusy(true);
    setRefusal(undefined);
    const problem = await signIn({ username, password, mode });
    if (!problem) return;
    setRefusal(problem);
    setPassword('');
    setBusy(false);
    focusControl('password');
  }

  return (
    <Page title={t('account.sign-in-title')} width="narrow">
      <ProblemNotice problem={refusal} />
      <Form className="card" onSubmit={submit}>
        <TextInput
          id="username"
          label={t('account.username')}
          start
          value={username}
          onChange={setUsername}
        />
        <TextInput
          id="password"
          type="password"
          label={t('account.password')}
          value={password}
          onChange={setPassword}
        />
        <Radios
          id="mode"
          label={t('account.mode')}
          note={t(`app.mode-notes.${mode}`)}
          choices={SIGN_IN_MODES.map((value) => ({ value, label: t(`app.modes.${value}`) }))}
          value={mode}
          onChange={setMode}
        />
        <button className="button primary" disabled={isBusy}>
          {t('account.sign-in')}
        </button>
      </Form>
      <TrainingOffer />
    </Page>
  );
}
