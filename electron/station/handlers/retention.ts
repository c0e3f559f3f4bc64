import type { RetentionOperations } from '../../../core/contract/retention.ts';
import type { Entries } from '../entry.ts';

export const RETENTION_ENTRIES: Entries<RetentionOperations> = {};
