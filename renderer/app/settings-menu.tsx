import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useStation } from '../station/store.ts';
import { hrefOf, useRoute, type PageName } from './route.ts';

export const SETTINGS_PAGES: readonly PageName[] = ['settings', 'devices', 'transport'];

export function SettingsMenu(): ReactNode {
  const { t } = useTranslation();
  const current = useRoute().page;
  const mode = useStation(({ state }) => (state?.phase === 'signed-in' ? state.session.mode : undefined));
  if (!mode || !SETTINGS_PAGES.some((page) => page === current)) return null;
  return (
    <nav className="steps" aria-label={t('app.pages.settings')}>
      <ol>
        {SETTINGS_PAGES.filter((page) => page !== 'transport' || mode !== 'training').map((page) => (
          <li key={page}>
            <a href={hrefOf({ page })} aria-current={page === current ? 'page' : undefined}>
              {t(page === 'settings' ? 'app.general' : `app.pages.${page}`)}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
