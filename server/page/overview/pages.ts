import type { ConsolePage } from '../shared/console-page.ts';
import { OverviewPage } from './overview-page.tsx';

export const OVERVIEW_PAGES: readonly ConsolePage[] = [
  { name: 'overview', title: 'overview.title', right: 'watch', Component: OverviewPage },
];
