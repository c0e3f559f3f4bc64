import { create } from 'zustand';
import type { TrainingState } from '../../../core/contract/training.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { EXERCISES } from '../../../core/training/exercises.ts';
import type { ExerciseId, Outcome, Run } from '../../../core/training/runs.ts';
import { openingFields } from '../../../core/training/scene.ts';
import { host } from '../../shared/host/host.ts';
import { blankDraft, closeCase, startCase } from '../../shared/open-case/opening.ts';
import { goTo } from '../../shared/route.ts';
import { newPractice } from '../../shared/station/devices.ts';
import { refreshStation } from '../../shared/station/store.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';

interface Training {
  /** Unknown until the host has answered. */
  state?: TrainingState;
  trainee: string;
  /** The exercise whose scene is being set. */
  preparing?: { readonly exercise: ExerciseId; readonly cancel: () => void };
  /** Shown until it is closed, or another exercise begins. */
  feedback?: Outcome;
  problem?: Problem;
}

export const useTraining = create<Training>(() => ({ trainee: '' }));

/** Shows the host's answer. If the exercise under way has just ended, that includes its feedback. */
export async function showAnswer(call: Promise<Result<TrainingState>>): Promise<TrainingState | undefined> {
  return show(await call);
}

function show(answer: Result<TrainingState>): TrainingState | undefined {
  if (!answer.ok) {
    useTraining.setState({ problem: answer.error });
    return undefined;
  }
  const startedAt = useTraining.getState().state?.run?.startedAt;
  const feedback = answer.value.outcomes.find((outcome) => outcome.startedAt === startedAt);
  useTraining.setState({ state: answer.value, problem: undefined, ...(feedback && { feedback }) });
  return answer.value;
}

/** Keeps the store current while training lasts. Returns a function that stops it. */
export function watchTraining(): () => void {
  useTraining.setState({ state: undefined, feedback: undefined, problem: undefined });
  void showAnswer(host.readTraining());
  return host.subscribe(({ kind }) => {
    if (kind === 'case-changed' || kind === 'outbox-changed') void showAnswer(host.readTraining());
  });
}

function openScene(run: Run): void {
  const { type, act } = EXERCISES[run.exercise];
  const draft = blankDraft(type);
  const practice = act && { ...newPractice(crypto.randomUUID()), act };
  startCase({ ...draft, fields: { ...draft.fields, ...openingFields(run) } }, practice);
}

/** Cancelled, it leaves no exercise under way. */
export async function beginExercise(exercise: ExerciseId): Promise<void> {
  const abort = new AbortController();
  useTraining.setState({ preparing: { exercise, cancel: () => abort.abort() }, feedback: undefined });
  const trainee = useTraining.getState().trainee.trim();
  const answer = await unlessCancelled(host.beginExercise({ exercise, trainee }), abort.signal);
  useTraining.setState({ preparing: undefined });
  if (answer) {
    const run = show(answer)?.run;
    if (run) openScene(run);
  } else {
    // The Cancel button is going, and takes the focus with it.
    document.querySelector('h1')?.focus();
    // The host takes its calls in turn, so this undoes the scene once it is set.
    await showAnswer(host.abandonExercise());
  }
}

export async function resumeExercise(): Promise<void> {
  const run = (await showAnswer(host.readTraining()))?.run;
  if (run?.caseId) goTo({ page: 'case', caseId: run.caseId, step: 'applicant' });
  else if (run) openScene(run);
}

/** Resolves to whether the reset succeeded. */
export async function resetTraining(): Promise<boolean> {
  await closeCase();
  useTraining.setState({ feedback: undefined });
  const state = await showAnswer(host.resetTraining());
  await refreshStation();
  return state !== undefined;
}
