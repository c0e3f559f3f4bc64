import { LockKeyhole, LogOut, UserRound } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Session } from '../../core/contract/session.ts';
import { maySend } from '../../core/station/roles.ts';
import { OutboxStatus } from '../cases/outbox/outbox-status.tsx';
import { useCasesNeedingAttention } from '../cases/worklist/listed-cases.ts';
import icon from '../icon.svg?no-inline';
import { ScannerState } from '../prints/devices/scanner-state.tsx';
import { blankDraft, closeCase, startCase } from '../shared/open-case/opening.ts';
import { isSafeToLeave } from '../shared/open-case/tasks.ts';
import { hrefOf, useRoute, type PageName } from '../shared/route.ts';
import { signOut, useCentral, useSessionIfAny, useStation } from '../shared/station/store.ts';
import { LanguageSwitch } from '../shared/ui/language-switch.tsx';
import { HelpButton } from './help/help-button.tsx';
import { lockNow } from './lock/lock.ts';
import { pagesOf, permittedRoute, settingsPagesOf } from './pages.ts';
import { UnsavedQuestion } from './unsaved-question.tsx';

export function Header(): ReactElement {
  const { t } = useTranslation();
  // Nothing leads away from a recovery key until it has been kept.
  const isShowingKey = useStation(({ recoveryKey }) => recoveryKey !== undefined);
  const session = useSessionIfAny();
  const isTrial = useCentral()?.isTrial;
  return (
    <header className="header" data-mode={session?.mode} data-trial={isTrial || undefined}>
      <span className="brand inline-row">
        <img src={icon} alt="" width={32} height={32} />
        efcd
      </span>
      {session && !isShowingKey && (
        <>
          <Navigation session={session} />
          <StationStatus key={session.vaultId} session={session} />
        </>
      )}
      <div className="header-actions inline-row">
        <HelpButton />
        <LanguageSwitch />
        {session && session.mode !== 'training' && (
          <button onClick={() => void lockNow()}>
            <LockKeyhole /> {t('lock.lock')}
          </button>
        )}
        {session && !isShowingKey && <SignOut />}
      </div>
    </header>
  );
}

function Navigation({ session }: { session: Session }): ReactElement {
  const { t } = useTranslation();
  const { page: shown } = permittedRoute(useRoute(), session);
  const pages = pagesOf(session);
  const hasJoined = useCentral() !== undefined;
  /** Leads to the first page of a group. */
  const link = (name: PageName, group = [name]): ReactElement => (
    <a
      href={hrefOf({ page: group[0]! })}
      aria-current={group.some((page) => page === shown) ? 'page' : undefined}
    >
      {t(`app.pages.${name}`)}
      {name === 'cases' && <AttentionCount />}
    </a>
  );
  return (
    <nav aria-label={t('app.navigation')}>
      {pages.includes('cases') && link('cases')}
      {maySend(session, 'VER') && (
        <button onClick={() => startCase(blankDraft('VER'))}>{t('app.verify')}</button>
      )}
      {hasJoined && pages.includes('lookup') && link('lookup')}
      {pages.includes('training') && link('training')}
      {link('settings', settingsPagesOf(session))}
    </nav>
  );
}

function AttentionCount(): ReactNode {
  const { t } = useTranslation();
  const { length } = useCasesNeedingAttention();
  if (length === 0) return null;
  return (
    <span className="attention-count">
      <span aria-hidden>{length}</span>
      <span className="visually-hidden">{t('app.news.count', { count: length })}</span>
    </span>
  );
}

function StationStatus({ session }: { session: Session }): ReactElement {
  const { t } = useTranslation();
  // "Production" would say that its results are real.
  const isTrial = useCentral()?.isTrial && session.mode === 'production';
  return (
    <ul className="station-status inline-row" aria-label={t('app.status')}>
      <li className="mode">{t(isTrial ? 'central.trial-mark' : `app.mode-banners.${session.mode}`)}</li>
      <li>
        <a href={hrefOf({ page: 'devices' })}>
          <ScannerState />
        </a>
      </li>
      {pagesOf(session).includes('outbox') && (
        <li>
          <OutboxStatus />
        </li>
      )}
      <li className="operator" title={session.agency.name}>
        <UserRound /> {session.mode === 'training' ? t('app.trainee') : session.operator.name}
      </li>
    </ul>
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
