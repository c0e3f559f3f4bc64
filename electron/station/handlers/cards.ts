import type { CardOperations } from '../../../core/contract/cards.ts';
import type { Entries } from '../entry.ts';

export const CARD_ENTRIES: Entries<CardOperations> = {};
