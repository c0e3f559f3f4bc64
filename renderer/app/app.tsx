import type { ReactElement } from 'react';
import { I18nProvider } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { RecoveryKeyPage } from '../accounts/recovery-key-page.tsx';
import { SignInPage } from '../accounts/sign-in-page.tsx';
import { DraftResult } from '../case-page/draft-result.tsx';
import { IdleWatch } from '../lock/idle-watch.tsx';
import { LockPage } from '../lock/lock-page.tsx';
import { CaseRoute } from '../open-case/case-route.tsx';
import { SetUpPage } from '../station/set-up-page.tsx';
import { StationWarnings } from '../station/station-warnings.tsx';
import { useSessionIfAny, useStation } from '../station/store.ts';
import { TrainingAids } from '../training/training-aids.tsx';
import { Loading } from '../ui/loading.tsx';
import { Announcements } from './announcements.tsx';
import { Header } from './header.tsx';
import { Interruption, Safeguard } from './interruption.tsx';
import { localeOf, useLanguage } from './language.ts';
import { PAGES, permittedRoute } from './pages.ts';
import { useRoute } from './route.ts';
import { SettingsMenu } from './settings-menu.tsx';

export function App(): ReactElement {
  const { t } = useTranslation();
  const session = useSessionIfAny();
  const route = useRoute();
  const isLocking = useStation((station) => station.isLocking);
  const isShowingKey = useStation(({ recoveryKey }) => recoveryKey !== undefined);
  return (
    <I18nProvider locale={localeOf(useLanguage())}>
      <button className="skip-link" onClick={() => document.querySelector('h1')?.focus()}>
        {t('app.skip')}
      </button>
      <Header />
      {session && !isShowingKey && !isLocking && session.rights.includes('view-cases') && (
        <Announcements key={session.vaultId} />
      )}
      <TrainingAids />
      {session && !isShowingKey && <SettingsMenu route={permittedRoute(route, session)} />}
      <main>
        {session && session.mode !== 'training' && <IdleWatch />}
        {session && <StationWarnings />}
        <Safeguard key={session?.vaultId}>
          <CurrentPage />
        </Safeguard>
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
