import type { ConsolePage } from '../shared/console-page.ts';
import { StationsPage } from './stations-page.tsx';

export const STATION_PAGES: readonly ConsolePage[] = [
  { name: 'stations', title: 'stations-console.title', right: 'watch', Component: StationsPage },
];
