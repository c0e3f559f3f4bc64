import { namesOf } from './names.ts';

export interface TrainingOperations {}

export const TRAINING_OPERATIONS = namesOf<TrainingOperations>({});
