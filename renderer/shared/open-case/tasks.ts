// What must end, or be saved, before the open case can be left.

import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { useRoute } from '../route.ts';
import { autosave, ensureSaved } from './editing.ts';
import { openCaseIfAny, useCaseStore, type Task } from './store.ts';

const runningTasks = (): readonly Task[] => useCaseStore.getState().tasks;

/** Runs work whose result belongs to the open case. No other case is opened until it ends. */
export function runTask<T>(work: () => Promise<T>, cancel?: () => void): Promise<T> {
  const done = work();
  useCaseStore.setState({ tasks: [...runningTasks(), { done, cancel }] });
  return done.finally(() =>
    useCaseStore.setState({ tasks: runningTasks().filter((task) => task.done !== done) }),
  );
}

export function canCancelTasks(): boolean {
  return runningTasks().some(({ cancel }) => cancel !== undefined);
}

export function cancelTasks(): void {
  for (const { cancel } of runningTasks()) cancel?.();
}

/** Resolves once no task is running and no save is under way. */
export async function whenCaseIdle(): Promise<void> {
  while (runningTasks().length > 0) await Promise.allSettled(runningTasks().map(({ done }) => done));
  await autosave.idle();
}

/** Whether leaving now would lose something that the host could not save. */
export function hasUnsavedWork(): boolean {
  const open = openCaseIfAny();
  return open?.saveProblem !== undefined && (!open.saved || statusOf(open.saved) === 'draft');
}

/** Lets the work under way end, and tries a failed save once more. False if changes are still not saved. */
export async function isSafeToLeave(): Promise<boolean> {
  await whenCaseIdle();
  if (hasUnsavedWork()) await ensureSaved();
  return !hasUnsavedWork();
}

/** Saves the open draft. One that began with someone's details is saved even if nothing was entered. */
export async function saveBeforeLock(): Promise<void> {
  await isSafeToLeave();
  const open = openCaseIfAny();
  const isShown = useRoute.getState().page === 'case';
  if (isShown && open && !open.saved && (open.draft.about || open.draft.request || open.draft.fields.IID))
    await ensureSaved();
}
