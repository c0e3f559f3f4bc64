import { namesOf } from './names.ts';

export interface NumberOperations {}

export const NUMBER_OPERATIONS = namesOf<NumberOperations>({});
