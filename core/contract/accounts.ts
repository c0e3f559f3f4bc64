import { namesOf } from './names.ts';

export interface AccountOperations {}

export const ACCOUNT_OPERATIONS = namesOf<AccountOperations>({});
