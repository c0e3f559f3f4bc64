import { namesOf } from './names.ts';

export interface AuditOperations {}

export const AUDIT_OPERATIONS = namesOf<AuditOperations>({});
