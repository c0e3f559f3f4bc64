import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SIGN_IN_MODES, type SignInMode } from '../../../core/contract/session.ts';
import type { Problem } from '../../../core/result.ts';
import { JoinForm } from '../../admin/central/join-form.tsx';
import { ChoosePasswordPage } from '../../shared/fields/choose-password-page.tsx';
import { PasswordInput, UsernameInput } from '../../shared/fields/password-inputs.tsx';
import { signIn, useStation } from '../../shared/station/store.ts';
import { Radios } from '../../shared/ui/choices.tsx';
import { focusControl } from '../../shared/ui/error-summary.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { emptyFault, useRequest } from '../../shared/ui/use-request.ts';
import { TrainingOffer } from '../../workflows/training/training-offer.tsx';
import { refusalOf } from '../central-notices.tsx';
import { RecoveryPage } from './recovery-page.tsx';
import { SignInReminders } from './reminders.tsx';

export function SignInPage(): ReactElement {
  const { t } = useTranslation();
  const [stage, setStage] = useState<'signing-in' | 'choosing' | 'recovering' | 'recovered'>('signing-in');
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [mode, setMode] = useState<SignInMode>('production');
  const { origin, wasSignedOut, central } = useStation();
  const stationRefusal = refusalOf(central);
  // An empty password would only use up one of the few tries that are allowed.
  const request = useRequest({ username: emptyFault(username), password: emptyFault(password) });

  async function submit(): Promise<Problem | undefined> {
    const refusal = await signIn({ username, password, mode });
    if (!refusal) return undefined;
    if (refusal.code === 'access.must-change-password') {
      setStage('choosing');
      return undefined;
    }
    startOver();
    focusControl('password');
    return refusal;
  }

  function startOver(): void {
    setPassword('');
    setStage('signing-in');
  }

  function welcomeBack(recovered: string): void {
    request.forget();
    setUsername(recovered);
    setPassword('');
    setStage('recovered');
  }

  if (stage === 'recovering') return <RecoveryPage onRecovered={welcomeBack} onCancel={startOver} />;
  if (stage === 'choosing')
    return (
      <ChoosePasswordPage
        onChosen={(newPassword) => signIn({ username, password, mode, newPassword })}
        onCancel={startOver}
      />
    );
  return (
    <Page title={t('account.sign-in-title')} width="narrow">
      {origin && stage !== 'recovered' && <Notice tone="success">{t(`account.beginnings.${origin}`)}</Notice>}
      {stage === 'recovered' && <Notice tone="success">{t('account.changed')}</Notice>}
      <ProblemNotice problem={stationRefusal} />
      {wasSignedOut && !stationRefusal && <Notice tone="warning">{t('central.signed-out')}</Notice>}
      <SignInReminders />
      <FormCard
        action={t('account.sign-in')}
        request={request}
        aside={
          <button type="button" className="link" onClick={() => setStage('recovering')}>
            {t('account.forgotten')}
          </button>
        }
        onSubmit={submit}
      >
        <UsernameInput request={request} start value={username} onChange={setUsername} />
        <PasswordInput request={request} value={password} onChange={setPassword} />
        <Radios
          id="mode"
          label={t('account.mode')}
          note={t(central?.isTrial ? 'central.trial-note' : `app.mode-notes.${mode}`)}
          choices={SIGN_IN_MODES.map((value) => ({ value, label: t(`app.modes.${value}`) }))}
          value={mode}
          onChange={setMode}
        />
      </FormCard>
      {stationRefusal && <JoinForm purpose="renew" />}
      {!origin && <TrainingOffer />}
    </Page>
  );
}
