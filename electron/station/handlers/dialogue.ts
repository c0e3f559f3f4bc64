import type { DialogueOperations } from '../../../core/contract/dialogue.ts';
import type { Entries } from '../entry.ts';

export const DIALOGUE_ENTRIES: Entries<DialogueOperations> = {};
