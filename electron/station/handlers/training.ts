import type { TrainingOperations } from '../../../core/contract/training.ts';
import type { Entries } from '../entry.ts';

export const TRAINING_ENTRIES: Entries<TrainingOperations> = {};
