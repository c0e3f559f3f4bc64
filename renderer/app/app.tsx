import type { ReactElement } from 'react';
import { I18nProvider } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { CaseList } from '../cases/case-list.tsx';
import { DevicesPage } from '../devices/devices-page.tsx';
import { CaseRoute } from '../open-case/case-route.tsx';
import { OutboxPage } from '../outbox/outbox-page.tsx';
import { SetUpPage } from '../station/set-up-page.tsx';
import { SettingsPage } from '../station/settings-page.tsx';
import { SignInPage } from '../station/sign-in-page.tsx';
import { useStation } from '../station/store.ts';
import { TrainingAids } from '../training/training-aids.tsx';
import { TrainingPage } from '../training/training-page.tsx';
import { TransportPage } from '../transport/transport-page.tsx';
import { Loading } from '../ui/loading.tsx';
import { Header } from './header.tsx';
import { Interruption, Safeguard } from './interruption.tsx';
import { localeOf, useLanguage } from './language.ts';
import { useRoute } from './route.ts';
import { SettingsMenu } from './settings-menu.tsx';

export function App(): ReactElement {
  const { t } = useTranslation();
  return (
    <I18nProvider locale={localeOf(useLanguage())}>
      <button className="skip-link" onClick={() => document.querySelector('h1')?.focus()}>
        {t('app.skip')}
      </button>
      <Header />
      <TrainingAids />
      <SettingsMenu />
      <main>
        <Safeguard>
          <CurrentPage />
        </Safeguard>
      </main>
    </I18nProvider>
  );
}

function CurrentPage(): ReactElement {
  const { state, interruption } = useStation();
  const route = useRoute();
  if (interruption) return <Interruption cause={interruption} />;
  if (!state) return <Loading />;
  if (state.phase === 'new') return <SetUpPage />;
  if (state.phase === 'signed-out') return <SignInPage />;
  switch (route.page) {
    case 'cases':
      return <CaseList />;
    case 'devices':
      return <DevicesPage />;
    case 'settings':
      return <SettingsPage />;
    case 'transport':
      return <TransportPage />;
    case 'outbox':
      return <OutboxPage />;
    case 'training':
      return <TrainingPage />;
    case 'case':
      return <CaseRoute key={route.caseId} caseId={route.caseId} step={route.step} />;
  }
}
