import type { AuditOperations } from '../../../core/contract/audit.ts';
import type { Entries } from '../entry.ts';

export const AUDIT_ENTRIES: Entries<AuditOperations> = {};
