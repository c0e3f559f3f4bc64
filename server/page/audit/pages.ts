import type { ConsolePage } from '../shared/console-page.ts';

export const AUDIT_PAGES: readonly ConsolePage[] = [];
