import type { ConsolePage } from '../shared/console-page.ts';

export const LOOKUP_PAGES: readonly ConsolePage[] = [];
