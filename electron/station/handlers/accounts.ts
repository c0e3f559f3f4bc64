import type { AccountOperations } from '../../../core/contract/accounts.ts';
import type { Entries } from '../entry.ts';

export const ACCOUNT_ENTRIES: Entries<AccountOperations> = {};
