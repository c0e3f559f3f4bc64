// Starting, loading and closing a case.

import type { Case } from '../../../core/cases/case.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import { newDraft } from '../../../core/cases/editing/new-draft.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import type { AnswerOf } from '../../../core/host.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { host } from '../host/host.ts';
import { currentLanguage } from '../language.ts';
import { goTo, useRoute } from '../route.ts';
import { currentScanner } from '../station/devices.ts';
import { currentSession } from '../station/store.ts';
import {
  isOpen,
  openCase,
  openCaseIfAny,
  setOpenCase,
  update,
  useCaseStore,
  type OpenCase,
} from './store.ts';
import { hasUnsavedWork, isSafeToLeave, runTask, whenCaseIdle } from './tasks.ts';

/** Images are read before the case is shown, since a flat whose image is not loaded counts as lost. */
async function imagesOf(
  record: Pick<Case, 'id' | 'draft'> | undefined,
): Promise<Pick<OpenCase, 'images' | 'requestImages'>> {
  const images: Record<string, AnswerOf<'readImage'>> = {};
  const requestImages: Record<string, AnswerOf<'readRequestImage'>> = {};
  if (!record) return { images, requestImages };
  for (const { imageId } of record.draft.flats) {
    const read = await host.readImage({ caseId: record.id, imageId });
    if (read.ok) images[imageId] = read.value;
  }
  for (const { imageId } of record.draft.request?.images ?? []) {
    const read = await host.readRequestImage({ caseId: record.id, imageId });
    if (read.ok) requestImages[imageId] = read.value;
  }
  return { images, requestImages };
}

export function blankDraft(type: Draft['type']): Draft {
  const { operator, settings } = currentSession();
  return newDraft(type, {
    operator,
    settings,
    language: currentLanguage(),
    now: new Date(),
    equipment: currentScanner()?.equipment,
  });
}

/** Goes to a new case, and gives its id. Like any other, it is saved once something is entered. */
export function startCase(draft: Draft, practice?: Practice): string {
  const caseId = crypto.randomUUID();
  const isPractice = practice && currentSession().mode !== 'production';
  useCaseStore.setState({ newCase: { caseId, draft: isPractice ? { ...draft, practice } : draft } });
  goTo({ page: 'case', caseId, step: 'applicant' });
  return caseId;
}

/** Returns to the unsaved case and reloads its images, which a lock may have dropped. */
async function resumeUnsaved(): Promise<'opened'> {
  const { caseId, draft } = openCase();
  await runTask(async () => update(await imagesOf({ id: caseId, draft })));
  return 'opened';
}

/** `unsaved-work`: another case stays open, because its changes would be lost. */
export async function loadCase(caseId: string): Promise<Problem | 'opened' | 'unsaved-work'> {
  useCaseStore.setState({ wantedId: caseId });
  if (!(await isSafeToLeave())) return isOpen(caseId) ? resumeUnsaved() : 'unsaved-work';
  const read = await host.readCases({ ids: [caseId] });
  const images = await imagesOf(read.ok ? read.value.cases[0] : undefined);
  const { wantedId, newCase } = useCaseStore.getState();
  if (wantedId !== caseId) return problem('enrolment.cannot-open');
  if (!read.ok) return read.error;
  if (read.value.damaged.length > 0) return problem('cases.unreadable');
  const [saved] = read.value.cases;
  if (saved) void host.noteView({ caseId });
  const draft = saved?.draft ?? (newCase?.caseId === caseId ? newCase.draft : blankDraft('IMM'));
  setOpenCase({
    caseId,
    draft,
    saved,
    savedDraft: draft,
    ...images,
    stepsShowingErrors: [],
    importing: [],
  });
  return 'opened';
}

/** Like `closeCase`, but keeps a draft that the host has not saved, since it could not be read back. */
export async function closeCaseKeepingUnsaved(): Promise<void> {
  useCaseStore.setState({ wantedId: undefined });
  await whenCaseIdle();
  if (hasUnsavedWork()) return update({ images: {}, requestImages: {}, isAwaitingApproval: false });
  if (openCaseIfAny()?.saved || useRoute.getState().page !== 'case')
    useCaseStore.setState({ newCase: undefined });
  setOpenCase(undefined);
}

/** Drops the applicant's details and prints from memory. Call it once no page of it is shown. */
export async function closeCase(): Promise<void> {
  await whenCaseIdle();
  useCaseStore.setState({ open: undefined, newCase: undefined });
}
