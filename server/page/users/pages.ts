import type { ConsolePage } from '../shared/console-page.ts';
import { UsersPage } from './users-page.tsx';

export const USER_PAGES: readonly ConsolePage[] = [
  { name: 'users', title: 'console.users.title', right: 'administer', Component: UsersPage },
];
