import type { ConsolePage } from '../shared/console-page.ts';

export const SETTING_PAGES: readonly ConsolePage[] = [];
