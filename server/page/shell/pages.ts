import { create } from 'zustand';
import { ACCOUNT_PAGES } from '../accounts/pages.ts';
import { AUDIT_PAGES } from '../audit/pages.ts';
import { LOOKUP_PAGES } from '../lookup/pages.ts';
import { NUMBER_PAGES } from '../numbers/pages.ts';
import { OVERVIEW_PAGES } from '../overview/pages.ts';
import { PACKET_PAGES } from '../packets/pages.ts';
import { SETTING_PAGES } from '../settings/pages.ts';
import type { ConsolePage } from '../shared/console-page.ts';
import { STATION_PAGES } from '../stations/pages.ts';
import { USER_PAGES } from '../users/pages.ts';

/** In the order of the menu. */
export const PAGES: readonly ConsolePage[] = [
  ...OVERVIEW_PAGES,
  ...PACKET_PAGES,
  ...LOOKUP_PAGES,
  ...STATION_PAGES,
  ...NUMBER_PAGES,
  ...ACCOUNT_PAGES,
  ...SETTING_PAGES,
  ...USER_PAGES,
  ...AUDIT_PAGES,
];

function routeOf(hash: string): { name: string; id?: string } {
  const [, name = '', ...rest] = hash.split('/');
  return { name, id: rest.join('/') || undefined };
}

export const useRoute = create(() => routeOf(location.hash));

addEventListener('hashchange', () => useRoute.setState(routeOf(location.hash), true));

/** Leaves no way back to an address that works only once. */
export function forgetRoute(): void {
  history.replaceState(null, '', '#/');
  useRoute.setState({ name: '' }, true);
}
