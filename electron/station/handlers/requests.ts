import type { RequestOperations } from '../../../core/contract/requests.ts';
import type { Entries } from '../entry.ts';

export const REQUEST_ENTRIES: Entries<RequestOperations> = {};
