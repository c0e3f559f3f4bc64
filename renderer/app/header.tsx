import { Globe, LogOut, UserRound } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Session } from '../../core/contract/session.ts';
import { ScannerState } from '../devices/scanner-state.tsx';
import { closeEnrolment, isSafeToLeave } from '../enrolment/store.ts';
import { UnsavedQuestion } from '../enrolment/unsaved-question.tsx';
import icon from '../icon.svg?no-inline';
import { signOut, useStation } from '../station/store.ts';
import { chooseLanguage, localeOf, useLanguage } from './language.ts';
import { hrefOf, MENU_PAGES, useRoute } from './route.ts';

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
          <Navigation />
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

function Navigation(): ReactElement {
  const { t } = useTranslation();
  const route = useRoute();
  return (
    <nav aria-label={t('app.navigation')}>
      {MENU_PAGES.map((page) => (
        <a key={page} href={hrefOf({ page })} aria-current={route.page === page ? 'page' : undefined}>
          {t(`app.pages.${page}`)}
        </a>
      ))}
    </nav>
  );
}

function StationStatus({ session }: { session: Session }): ReactElement {
  const { t } = useTranslation();
  return (
    <ul className="station-status" aria-label={t('app.status')}>
      <li className="mode">{t(`app.mode-banners.${session.mode}`)}</li>
      <li>
        <ScannerState />
      </li>
      <li>
        <UserRound /> {session.operator.name} · {session.settings.agency}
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
  const leave = (): void => void signOut().then(closeEnrolment);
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
