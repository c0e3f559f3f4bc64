import type { ReactElement } from 'react';
import { I18nProvider } from 'react-aria-components';
import { AccountReviewPage } from '../admin/backup/account-review-page.tsx';
import { DraftResult } from '../cases/case-page/draft-result.tsx';
import { localeOf, useWording } from '../shared/language.ts';
import { useRoute } from '../shared/route.ts';
import { useSessionIfAny, useStation } from '../shared/station/store.ts';
import { ErrorBoundary, Interruption } from '../shared/ui/interruption.tsx';
import { Loading } from '../shared/ui/loading.tsx';
import { TrainingAids } from '../workflows/training/training-aids.tsx';
import { Announcements } from './announcements.tsx';
import { CaseRoute } from './case-route.tsx';
import { TrialBanner } from './central-notices.tsx';
import { Header } from './header.tsx';
import { IdleWatch } from './lock/idle-watch.tsx';
import { LockPage } from './lock/lock-page.tsx';
import { PAGES, permittedRoute } from './pages.ts';
import { SettingsMenu } from './settings-menu.tsx';
import { RecoveryKeyPage } from './sign-in/recovery-key-page.tsx';
import { RecoveryKeyReminder } from './sign-in/reminders.tsx';
import { SetUpPage } from './sign-in/set-up-page.tsx';
import { SignInPage } from './sign-in/sign-in-page.tsx';
import { StationWarnings } from './station-warnings.tsx';

export function App(): ReactElement {
  const { t, language } = useWording();
  const session = useSessionIfAny();
  const route = useRoute();
  const isLocking = useStation((station) => station.isLocking);
  const isShowingKey = useStation(({ recoveryKey }) => recoveryKey !== undefined);
  return (
    <I18nProvider locale={localeOf(language)}>
      <button className="skip-link" onClick={() => document.querySelector('h1')?.focus()}>
        {t('app.skip')}
      </button>
      <Header />
      {session && !isShowingKey && !isLocking && session.rights.includes('view-cases') && (
        <Announcements key={session.vaultId} />
      )}
      <TrainingAids />
      <TrialBanner />
      {session && !isShowingKey && !session.mustReviewAccounts && (
        <SettingsMenu route={permittedRoute(route, session)} />
      )}
      <main>
        {session && session.mode !== 'training' && <IdleWatch />}
        {session && !session.mustReviewAccounts && <StationWarnings />}
        {session?.rights.includes('administer') && session.mode !== 'training' && !isShowingKey && (
          <RecoveryKeyReminder />
        )}
        <ErrorBoundary key={session?.vaultId}>
          <CurrentPage />
        </ErrorBoundary>
      </main>
    </I18nProvider>
  );
}

function CurrentPage(): ReactElement {
  const { state, interruption, isLocking, recoveryKey } = useStation();
  const wanted = useRoute();
  if (interruption) return <Interruption cause={interruption} />;
  if (!state || isLocking) return <Loading />;
  if (state.phase === 'locked') return <LockPage username={state.username} />;
  if (recoveryKey) return <RecoveryKeyPage recoveryKey={recoveryKey} />;
  if (state.phase === 'new') return <SetUpPage />;
  if (state.phase === 'signed-out') return <SignInPage />;
  if (state.session.mustReviewAccounts) return <AccountReviewPage />;
  const route = permittedRoute(wanted, state.session);
  if (route.page === 'case')
    return (
      <DraftResult key={route.caseId} caseId={route.caseId}>
        <CaseRoute caseId={route.caseId} step={route.step} />
      </DraftResult>
    );
  const { Content } = PAGES[route.page];
  return <Content />;
}
