import { Globe, LogOut, UserRound } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Session } from '../../core/contract/session.ts';
import { ScannerState } from '../devices/scanner-state.tsx';
import icon from '../icon.svg?no-inline';
import { blankDraft, closeCase, isSafeToLeave, startCase } from '../open-case/store.ts';
import { UnsavedQuestion } from '../open-case/unsaved-question.tsx';
import { OutboxStatus } from '../outbox/outbox-status.tsx';
import { signOut, useStation } from '../station/store.ts';
import { chooseLanguage, localeOf, useLanguage } from './language.ts';
import { hrefOf, useRoute, type PageName } from './route.ts';
import { SETTINGS_PAGES } from './settings-menu.tsx';

export function Header(): ReactElement {
  const state = useStation((station) => (station.interruption ? undefined : station.state));
  const mode = state?.phase === 'signed-in' ? state.session.mode : undefined;
  return (
    <header className="header" data-mode={mode}>
      <span className="brand">
        <img src={icon} alt="" width={32} height={32} />
        efcd
      </span>
      {state?.phase === 'signed-in' && (
        <>
          <Navigation session={state.session} />
          <StationStatus session={state.session} />
        </>
      )}
      <div className="header-actions">
        <LanguageSwitch />
        {state?.phase === 'signed-in' && <SignOut />}
      </div>
    </header>
  );
}

function Navigation({ session }: { session: Session }): ReactElement {
  const { t } = useTranslation();
  const { page: shown } = useRoute();
  const current = SETTINGS_PAGES.some((page) => page === shown) ? 'settings' : shown;
  const link = (page: PageName): ReactElement => (
    <a href={hrefOf({ page })} aria-current={page === current ? 'page' : undefined}>
      {t(`app.pages.${page}`)}
    </a>
  );
  return (
    <nav aria-label={t('app.navigation')}>
      {link('cases')}
      <button onClick={() => startCase(blankDraft('VER'))}>{t('app.verify')}</button>
      {session.mode === 'training' && link('training')}
      {link('settings')}
    </nav>
  );
}

function StationStatus({ session }: { session: Session }): ReactElement {
  const { t } = useTranslation();
  return (
    <ul className="station-status" aria-label={t('app.status')}>
      <li className="mode">{t(`app.mode-banners.${session.mode}`)}</li>
      <li>
        <a href={hrefOf({ page: 'devices' })}>
          <ScannerState />
        </a>
      </li>
      <li>
        <OutboxStatus />
      </li>
      <li>
        <UserRound /> {session.operator.name}
      </li>
    </ul>
  );
}

function LanguageSwitch(): ReactElement {
  const { t } = useTranslation();
  const other = useLanguage() === 'en' ? 'fr' : 'en';
  return (
    <button lang={localeOf(other)} onClick={() => chooseLanguage(other)}>
      <Globe /> {t('app.language', { lng: other })}
    </button>
  );
}

function SignOut(): ReactElement {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);
  const leave = (): void => void signOut().then(closeCase);
  return (
    <>
      <button onClick={() => void isSafeToLeave().then((isSafe) => (isSafe ? leave() : setAsking(true)))}>
        <LogOut /> {t('app.sign-out')}
      </button>
      {isAsking &&
        createPortal(<UnsavedQuestion onAbandon={leave} onCancel={() => setAsking(false)} />, document.body)}
    </>
  );
}
