import type { ConsolePage } from '../shared/console-page.ts';

export const ACCOUNT_PAGES: readonly ConsolePage[] = [];
