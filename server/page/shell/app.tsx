import type { ReactElement } from 'react';
import { I18nProvider } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Failure } from '../../../renderer/shared/ui/host-data.tsx';
import { ErrorBoundary } from '../../../renderer/shared/ui/interruption.tsx';
import { Loading } from '../../../renderer/shared/ui/loading.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { refreshSession, useSession } from '../shared/user.ts';
import { Header, Menu } from './header.tsx';
import { MyAccountPage } from './my-account-page.tsx';
import { PAGES, useRoute } from './pages.ts';
import { SetUpPage } from './set-up-page.tsx';
import { SignInPage } from './sign-in-page.tsx';

const WARNING_MS = 2 * 60_000;

export function App(): ReactElement {
  const { t, language } = useWording();
  const { state } = useSession();
  const { name, id } = useRoute();
  return (
    <I18nProvider locale={localeOf(language)}>
      <button className="skip-link" onClick={() => document.querySelector('h1')?.focus()}>
        {t('app.skip')}
      </button>
      <Header />
      <div className="console">
        {state?.user && <Menu rights={state.user.rights} />}
        <main>
          {(state?.idleLeftMs ?? Infinity) < WARNING_MS && (
            <Notice tone="warning">
              {t('console.ending')}{' '}
              <button className="link" onClick={() => void refreshSession()}>
                {t('console.stay')}
              </button>
            </Notice>
          )}
          <ErrorBoundary key={[state?.user?.id, name, id].join()}>
            <CurrentPage />
          </ErrorBoundary>
        </main>
      </div>
    </I18nProvider>
  );
}

function CurrentPage(): ReactElement {
  const { t } = useTranslation();
  const { state, problem } = useSession();
  const { name, id } = useRoute();
  if (!state && !problem) return <Loading />;
  if (!state)
    return (
      <Page title={t('console.name')} width="narrow">
        <Failure problem={problem!} onRetry={() => void refreshSession()} />
      </Page>
    );
  if (name === 'set-up') return <SetUpPage token={id ?? ''} />;
  if (!state.user) return <SignInPage state={state} refusal={name === 'refused' ? id : undefined} />;
  if (name === 'my-account') return <MyAccountPage />;
  const { title, right, Component } = PAGES.find((page) => page.name === name) ?? PAGES[0]!;
  if (state.user.rights.includes(right)) return <Component id={id} />;
  return (
    <Page title={t(title)}>
      <Notice tone="info">{t('console.not-permitted')}</Notice>
    </Page>
  );
}
