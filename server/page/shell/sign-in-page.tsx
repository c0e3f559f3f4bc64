import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { ChoosePasswordPage } from '../../../renderer/shared/fields/choose-password-page.tsx';
import { PasswordInput, UsernameInput } from '../../../renderer/shared/fields/password-inputs.tsx';
import { focusControl } from '../../../renderer/shared/ui/error-summary.tsx';
import { FormCard } from '../../../renderer/shared/ui/form-card.tsx';
import { Fold } from '../../../renderer/shared/ui/fold.tsx';
import { Notice, ProblemNotice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { emptyFault, ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { SessionState } from '../../console/routes.ts';
import { callSession, useSession } from '../shared/user.ts';
import { forgetRoute } from './pages.ts';

/** Only these are shown from the address, so that a link cannot put other words on this page. */
const PROVIDER_REFUSALS = ['console.provider.failed', 'console.provider.not-listed'];

export function SignInPage({ state, refusal }: { state: SessionState; refusal?: string }): ReactElement {
  const { t } = useTranslation();
  const { hasExpired } = useSession();
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [mustChoose, setMustChoose] = useState(false);
  const request = useRequest({ username: emptyFault(username), password: emptyFault(password) });
  const leaving = useRequest();

  const signIn = (newPassword?: string): Promise<Problem | undefined> =>
    ifOk(callSession('signIn', { username, password, newPassword }), () => refusal && forgetRoute());

  function startOver(): void {
    setPassword('');
    setMustChoose(false);
    focusControl('password');
  }

  async function submit(): Promise<Problem | undefined> {
    const refused = await signIn();
    const isTemporary = refused?.code === 'access.must-change-password';
    if (isTemporary) setMustChoose(true);
    else if (refused) startOver();
    return isTemporary ? undefined : refused;
  }

  const leave = (): Promise<Problem | undefined> =>
    ifOk(callSession('providerUrl', null), (url) => location.assign(url));

  if (mustChoose) return <ChoosePasswordPage onChosen={signIn} onCancel={startOver} />;
  return (
    <Page title={t('account.sign-in-title')} width="narrow">
      {hasExpired && <Notice tone="info">{t('console.signed-out')}</Notice>}
      {!state.hasAdministrator && <Notice tone="info">{t('console.no-administrator')}</Notice>}
      {refusal && PROVIDER_REFUSALS.includes(refusal) && <Notice tone="error">{t(refusal)}</Notice>}
      <ProblemNotice problem={leaving.refusal} />
      {state.hasProvider && (
        <button className="button" aria-busy={leaving.isBusy} onClick={() => void leaving.send(leave)}>
          {t('console.provider.sign-in')}
        </button>
      )}
      <FormCard action={t('account.sign-in')} request={request} onSubmit={submit}>
        <UsernameInput request={request} start value={username} onChange={setUsername} />
        <PasswordInput request={request} value={password} onChange={setPassword} />
      </FormCard>
      <Fold summary={t('account.forgotten')}>{t('console.forgotten')}</Fold>
    </Page>
  );
}
