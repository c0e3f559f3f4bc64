// Every change to the open draft is saved as it is made.

import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import type { Edit } from '../../../core/cases/editing/edits.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../host/host.ts';
import { rememberCase } from '../worklist/store.ts';
import { createAutosave } from './autosave.ts';
import { openCase, receiveCase, update } from './store.ts';

export const autosave = createAutosave(async (request: { caseId: string; draft: Draft }) => {
  const saved = await host.saveDraft(request);
  if (!saved.ok) return update({ saveProblem: saved.error });
  await rememberCase(saved.value);
  receiveCase(saved.value);
  update({ savedDraft: request.draft, saveProblem: undefined });
});

export function edit(change: Edit): void {
  update({ draft: change(openCase().draft) });
  saveNow();
}

/** The practice person is saved in the draft, so that a reload or a later verification finds it. */
export function choosePractice(practice: Practice): void {
  const { saved } = openCase();
  if (!saved || statusOf(saved) === 'draft') edit((draft) => ({ ...draft, practice }));
}

export function saveNow(): void {
  const { caseId, draft } = openCase();
  autosave.save({ caseId, draft });
}

/** Resolves once the draft as it stands is on disk, or with the reason why it is not. */
export async function ensureSaved(): Promise<Problem | undefined> {
  await autosave.idle();
  const { saved, savedDraft, draft } = openCase();
  if (saved && savedDraft === draft) return undefined;
  saveNow();
  await autosave.idle();
  return openCase().saveProblem;
}
