import type { ConsolePage } from '../shared/console-page.ts';
import { NumbersPage } from './numbers-page.tsx';

export const NUMBER_PAGES: readonly ConsolePage[] = [
  { name: 'numbers', title: 'numbers-console.title', right: 'watch', Component: NumbersPage },
];
