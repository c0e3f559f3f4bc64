import { LogOut, UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import icon from '../../../renderer/icon.svg?no-inline';
import { LanguageSwitch } from '../../../renderer/shared/ui/language-switch.tsx';
import type { ConsoleRight } from '../../http/operation.ts';
import { callSession, useSession } from '../shared/user.ts';
import { forgetRoute, PAGES, useRoute } from './pages.ts';

export function Header(): ReactElement {
  const { t } = useTranslation();
  const { state, problem } = useSession();
  const { name } = useRoute();
  return (
    <header className="header" data-mode={state?.isTrial ? 'training' : undefined}>
      <span className="brand inline-row">
        <img src={icon} alt="" width={32} height={32} />
        efcd
      </span>
      {t('console.name')}
      <output className="station-status inline-row">
        {state?.isTrial && <span className="mode">{t('console.trial')}</span>}
        {state && problem && <span className="mode">{t('console.no-answer')}</span>}
      </output>
      <div className="header-actions inline-row">
        {state?.user && (
          <a href="#/my-account" aria-current={name === 'my-account' ? 'page' : undefined} translate="no">
            <UserRound /> {state.user.name}
          </a>
        )}
        <LanguageSwitch />
        {state?.user && (
          <button onClick={() => void callSession('signOut', null).then(({ ok }) => ok && forgetRoute())}>
            <LogOut /> {t('app.sign-out')}
          </button>
        )}
      </div>
    </header>
  );
}

export function Menu({ rights }: { rights: readonly ConsoleRight[] }): ReactElement {
  const { t } = useTranslation();
  const shown = useRoute().name || PAGES[0]!.name;
  return (
    <nav className="console-menu" aria-label={t('app.navigation')}>
      <ul>
        {PAGES.filter(({ right }) => rights.includes(right)).map(({ name, title }) => (
          <li key={name}>
            <a href={`#/${name}`} aria-current={name === shown ? 'page' : undefined}>
              {t(title)}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
