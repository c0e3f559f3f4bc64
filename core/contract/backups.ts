import { namesOf } from './names.ts';

export interface BackupOperations {}

export const BACKUP_OPERATIONS = namesOf<BackupOperations>({});
