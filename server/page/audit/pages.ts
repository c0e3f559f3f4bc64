import type { ConsolePage } from '../shared/console-page.ts';
import { AuditPage } from './audit-page.tsx';

export const AUDIT_PAGES: readonly ConsolePage[] = [
  { name: 'audit', title: 'audit.title', right: 'read-audit', Component: AuditPage },
];
