import type { NumberOperations } from '../../../core/contract/numbers.ts';
import type { Entries } from '../entry.ts';

export const NUMBER_ENTRIES: Entries<NumberOperations> = {};
