import type { ForcedReply } from '../rtid/forced.ts';
import type { Outcome, Run } from '../training/runs.ts';
import { operation } from './operation.ts';

export interface TrainingState {
  /** The exercise under way, with its latest case once one is saved. */
  readonly run?: Run & { readonly caseId?: string; readonly hasQueued: boolean };
  /** Newest first. */
  readonly outcomes: readonly Outcome[];
  readonly forced?: ForcedReply;
  readonly isOffline: boolean;
}

/** All are refused outside training. */
export const TRAINING_OPERATIONS = {
  /** Judges the exercise under way, if it has come to its end. */
  readTraining: operation<void, TrainingState>(),
  /** Prepares the simulated RTID for it. Any other exercise is abandoned. */
  beginExercise: operation<Pick<Run, 'exercise' | 'trainee'>, TrainingState>(),
  abandonExercise: operation<void, TrainingState>(),
  forceReply: operation<{ reply: ForcedReply | null }, TrainingState>(),
  cutNetwork: operation<{ isOffline: boolean }, TrainingState>(),
  /** Erases training's cases and results, and all that the simulated RTID holds. */
  resetTraining: operation<void, TrainingState>(),
};
