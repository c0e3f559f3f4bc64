import { namesOf } from './names.ts';

export interface RetentionOperations {}

export const RETENTION_OPERATIONS = namesOf<RetentionOperations>({});
