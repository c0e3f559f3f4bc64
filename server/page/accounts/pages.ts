import type { ConsolePage } from '../shared/console-page.ts';
import { AccountsPage } from './accounts-page.tsx';

export const ACCOUNT_PAGES: readonly ConsolePage[] = [
  { name: 'accounts', title: 'app.pages.accounts', right: 'administer', Component: AccountsPage },
];
