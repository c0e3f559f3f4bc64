import type { ConsolePage } from '../shared/console-page.ts';
import { LookUpPage } from './look-up-page.tsx';

export const LOOKUP_PAGES: readonly ConsolePage[] = [
  { name: 'lookup', title: 'lookup-console.title', right: 'view-applicants', Component: LookUpPage },
];
