import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hrefOf, type Route } from '../shared/route.ts';
import { useSession } from '../shared/station/store.ts';
import { settingsPagesOf } from './pages.ts';

export function SettingsMenu({ route }: { route: Route }): ReactNode {
  const { t } = useTranslation();
  const pages = settingsPagesOf(useSession());
  if (!pages.some((page) => page === route.page)) return null;
  return (
    <nav className="steps settings-menu" aria-label={t('app.pages.settings')}>
      <ol>
        {pages.map((page) => (
          <li key={page}>
            <a href={hrefOf({ page })} aria-current={page === route.page ? 'page' : undefined}>
              {t(page === 'settings' ? 'app.general' : `app.pages.${page}`)}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
