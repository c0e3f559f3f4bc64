import { create } from 'zustand';
import type { TrainingState } from '../../core/contract/training.ts';
import type { Problem, Result } from '../../core/result.ts';
import { EXERCISES } from '../../core/training/exercises.ts';
import type { ExerciseId, Outcome, Run } from '../../core/training/runs.ts';
import { openingFields } from '../../core/training/scene.ts';
import { host } from '../app/host.ts';
import { goTo } from '../app/route.ts';
import { newPractice } from '../devices/store.ts';
import { blankDraft, closeCase, startCase } from '../open-case/opening.ts';
import { refreshStation } from '../station/store.ts';

interface Training {
  /** Unknown until the host has answered. */
  state?: TrainingState;
  trainee: string;
  /** The exercise whose scene is being set. */
  preparing?: ExerciseId;
  /** Shown until it is closed, or another exercise begins. */
  feedback?: Outcome;
  problem?: Problem;
}

export const useTraining = create<Training>(() => ({ trainee: '' }));

/** Shows the host's answer. If the exercise under way has just ended, that includes its feedback. */
export async function follow(asked: Promise<Result<TrainingState>>): Promise<TrainingState | undefined> {
  const answer = await asked;
  if (!answer.ok) {
    useTraining.setState({ problem: answer.error });
    return undefined;
  }
  const startedAt = useTraining.getState().state?.run?.startedAt;
  const feedback = answer.value.outcomes.find((outcome) => outcome.startedAt === startedAt);
  useTraining.setState({ state: answer.value, problem: undefined, ...(feedback && { feedback }) });
  return answer.value;
}

/** Keeps up with the host while training lasts. Returns the way to stop. */
export function watchTraining(): () => void {
  useTraining.setState({ state: undefined, feedback: undefined, problem: undefined });
  void follow(host.readTraining());
  return host.subscribe(({ kind }) => {
    if (kind === 'case-changed' || kind === 'outbox-changed') void follow(host.readTraining());
  });
}

function openScene(run: Run): void {
  const { type, act } = EXERCISES[run.exercise];
  const draft = blankDraft(type);
  const practice = act && { ...newPractice(crypto.randomUUID()), act };
  startCase({ ...draft, fields: { ...draft.fields, ...openingFields(run) } }, practice);
}

export async function beginExercise(exercise: ExerciseId): Promise<void> {
  useTraining.setState({ preparing: exercise, feedback: undefined });
  const state = await follow(
    host.beginExercise({ exercise, trainee: useTraining.getState().trainee.trim() }),
  );
  useTraining.setState({ preparing: undefined });
  if (state?.run) openScene(state.run);
}

export async function resumeExercise(): Promise<void> {
  const run = (await follow(host.readTraining()))?.run;
  if (run?.caseId) goTo({ page: 'case', caseId: run.caseId, step: 'applicant' });
  else if (run) openScene(run);
}

/** Whether it was done. */
export async function resetTraining(): Promise<boolean> {
  await closeCase();
  useTraining.setState({ feedback: undefined });
  const state = await follow(host.resetTraining());
  await refreshStation();
  return state !== undefined;
}
