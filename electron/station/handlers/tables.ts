import type { TableOperations } from '../../../core/contract/tables.ts';
import type { Entries } from '../entry.ts';

export const TABLE_ENTRIES: Entries<TableOperations> = {};
