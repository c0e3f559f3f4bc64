import type { ConsolePage } from '../shared/console-page.ts';
import { AgenciesPage } from './agencies-page.tsx';
import { SettingsPage } from './settings-page.tsx';
import { TablesPage } from './tables-page.tsx';

export const SETTING_PAGES: readonly ConsolePage[] = [
  { name: 'agencies', title: 'app.pages.agencies', right: 'administer', Component: AgenciesPage },
  { name: 'tables', title: 'tables.title', right: 'administer', Component: TablesPage },
  { name: 'settings', title: 'app.pages.settings', right: 'administer', Component: SettingsPage },
];
