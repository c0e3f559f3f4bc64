import { create } from 'zustand';

export const STEPS = ['applicant', 'fingers', 'capture', 'review'] as const;
export type Step = (typeof STEPS)[number];

/** In the order of the menus. An operator starts at the first that they may use. */
export const PAGE_NAMES = [
  'cases',
  'outbox',
  'lookup',
  'training',
  'settings',
  'account',
  'devices',
  'inspector',
  'central',
  'transport',
  'partners',
  'accounts',
  'agencies',
  'numbers',
  'tables',
  'retention',
  'backup',
  'audit',
] as const;
export type PageName = (typeof PAGE_NAMES)[number];

export type Route =
  { readonly page: PageName } | { readonly page: 'case'; readonly caseId: string; readonly step: Step };

export function hrefOf(route: Route): string {
  return route.page === 'case' ? `#/case/${route.caseId}/${route.step}` : `#/${route.page}`;
}

function routeOf(hash: string): Route {
  const [, page, caseId = '', name] = hash.split('/');
  if (page === 'case' && /^[\da-f-]{36}$/.test(caseId)) {
    return { page, caseId, step: STEPS.find((step) => step === name) ?? 'applicant' };
  }
  return { page: PAGE_NAMES.find((each) => each === page) ?? 'cases' };
}

export const useRoute = create<Route>(() => routeOf(location.hash));

addEventListener('hashchange', () => useRoute.setState(routeOf(location.hash), true));

/** Takes effect at once, where a link waits for the browser's event. */
export function goTo(route: Route): void {
  location.hash = hrefOf(route);
  useRoute.setState(route, true);
}
