import type { ForcedReply } from '../rtid/forced.ts';
import type { Outcome, Run } from '../training/runs.ts';
import { namesOf } from './operation.ts';

export interface TrainingState {
  /** The exercise under way, with its latest case once one is saved. */
  readonly run?: Run & { readonly caseId?: string; readonly hasQueued: boolean };
  /** Newest first. */
  readonly outcomes: readonly Outcome[];
  readonly forced?: ForcedReply;
  readonly isOffline: boolean;
}

/** All are refused outside training. */
export interface TrainingOperations {
  /** Judges the exercise under way, if it has come to its end. */
  readTraining(): TrainingState;
  /** Sets the simulated RTID's part of the scene. Any other exercise is abandoned. */
  beginExercise(request: Pick<Run, 'exercise' | 'trainee'>): TrainingState;
  abandonExercise(): TrainingState;
  forceReply(request: { reply: ForcedReply | null }): TrainingState;
  cutNetwork(request: { isOffline: boolean }): TrainingState;
  /** Erases training's cases and results, and all that the simulated RTID holds. */
  resetTraining(): TrainingState;
}

export const TRAINING_OPERATIONS = namesOf<TrainingOperations>({
  readTraining: true,
  beginExercise: true,
  abandonExercise: true,
  forceReply: true,
  cutNetwork: true,
  resetTraining: true,
});
