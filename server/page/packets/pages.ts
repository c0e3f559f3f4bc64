import type { ConsolePage } from '../shared/console-page.ts';

export const PACKET_PAGES: readonly ConsolePage[] = [];
