import { namesOf } from './names.ts';

export interface RequestOperations {}

export const REQUEST_OPERATIONS = namesOf<RequestOperations>({});
