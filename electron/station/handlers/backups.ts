import type { BackupOperations } from '../../../core/contract/backups.ts';
import type { Entries } from '../entry.ts';

export const BACKUP_ENTRIES: Entries<BackupOperations> = {};
