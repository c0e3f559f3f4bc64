import type { ConsolePage } from '../shared/console-page.ts';

export const STATION_PAGES: readonly ConsolePage[] = [];
