import type { ConsolePage } from '../shared/console-page.ts';

export const NUMBER_PAGES: readonly ConsolePage[] = [];
