import { namesOf } from './names.ts';

export interface TableOperations {}

export const TABLE_OPERATIONS = namesOf<TableOperations>({});
