import { create } from 'zustand';
import { latestPacket, type Case } from '../../core/cases/case.ts';
import type { Draft } from '../../core/cases/draft.ts';
import type { Edit } from '../../core/cases/edits.ts';
import { newDraft } from '../../core/cases/new-draft.ts';
import type { Practice } from '../../core/devices/practice.ts';
import type { Finger, FlatPosition } from '../../core/fingers/positions.ts';
import type { AnswerOf } from '../../core/host.ts';
import { problem, type Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { currentLanguage } from '../app/language.ts';
import type { Step } from '../app/route.ts';
import { rememberCase } from '../cases/store.ts';
import { currentScanner, newPractice } from '../devices/store.ts';
import { currentSession } from '../station/store.ts';
import { createAutosave } from './autosave.ts';

/** The one enrolment that is open. */
export interface OpenEnrolment {
  caseId: string;
  draft: Draft;
  /** As the host last saved it. A new case is not saved until something is entered. */
  saved?: Case;
  /** The draft that `saved` holds. While it is not `draft`, there is more to save. */
  savedDraft: Draft;
  saveProblem?: Problem;
  /** By image id. */
  images: Readonly<Record<string, AnswerOf<'readImage'>>>;
  /** The steps whose every fault is shown, because the officer has tried to go on. */
  insisting: readonly Step[];
  /** The finger selected on the drawn hands. */
  finger?: Finger;
  /** The flat on the capture page. Without one, the first that needs work. */
  position?: FlatPosition;
  importing: readonly FlatPosition[];
  /** Whether the scanner is live for a flat that already has an image. */
  isRetaking?: boolean;
  /** The image that has just come from the scanner. If nothing is wrong with it, the page moves on. */
  freshImageId?: string;
  practice: Practice;
  captureProblem?: Problem;
}

const useOpen = create<{ open?: OpenEnrolment }>(() => ({}));

/** For pages that are shown only once `openEnrolment` has succeeded. */
export function useEnrolment<T>(select: (open: OpenEnrolment) => T): T {
  return useOpen(({ open }) => select(open!));
}

export function enrolment(): OpenEnrolment {
  return useOpen.getState().open!;
}

export function update(change: Partial<OpenEnrolment>): void {
  useOpen.setState({ open: { ...enrolment(), ...change } });
}

export function insistOn(step: Step): void {
  update({ insisting: [...new Set([...enrolment().insisting, step])] });
}

const autosave = createAutosave(async (request: { caseId: string; draft: Draft }) => {
  const saved = await host.saveDraft(request);
  if (!saved.ok) return update({ saveProblem: saved.error });
  await rememberCase(saved.value);
  update({ saved: saved.value, savedDraft: request.draft, saveProblem: undefined });
});

export function edit(change: Edit): void {
  update({ draft: change(enrolment().draft) });
  saveNow();
}

export function saveNow(): void {
  const { caseId, draft } = enrolment();
  autosave.save({ caseId, draft });
}

/** Resolves once the draft as it stands is on disk, or with the reason why it is not. */
export async function ensureSaved(): Promise<Problem | undefined> {
  await autosave.idle();
  const { saved, savedDraft, draft } = enrolment();
  if (saved && savedDraft === draft) return undefined;
  saveNow();
  await autosave.idle();
  return enrolment().saveProblem;
}

export function flushDraft(): void {
  autosave.flush();
}

const errands = new Set<Promise<unknown>>();

/** Work whose result belongs to the open enrolment. No other is opened until it ends. */
export function errand<T>(work: () => Promise<T>): Promise<T> {
  const running = work();
  errands.add(running);
  return running.finally(() => errands.delete(running));
}

export async function enrolmentSettled(): Promise<void> {
  while (errands.size > 0) await Promise.allSettled(errands);
  await autosave.idle();
}

/** Whether leaving now would lose something that the host could not save. */
export function hasUnsavedWork(): boolean {
  const { open } = useOpen.getState();
  return open?.saveProblem !== undefined && !(open.saved && latestPacket(open.saved));
}

/** Lets the work under way end, and tries a failed save once more. False if changes are still not saved. */
export async function isSafeToLeave(): Promise<boolean> {
  await enrolmentSettled();
  if (hasUnsavedWork()) await ensureSaved();
  return !hasUnsavedWork();
}

export function isOpen(caseId: string): boolean {
  return useOpen.getState().open?.caseId === caseId;
}

/** Read before the case is shown: a flat whose image is not at hand counts as lost. */
async function imagesOf(record: Case | undefined): Promise<OpenEnrolment['images']> {
  const images: Record<string, AnswerOf<'readImage'>> = {};
  if (!record) return images;
  for (const { imageId } of record.draft.flats) {
    const read = await host.readImage({ caseId: record.id, imageId });
    if (read.ok) images[imageId] = read.value;
  }
  return images;
}

/** The case last asked for. An earlier one that is slower to read must not take its place. */
let wantedId: string | undefined;

/** `unsaved-work`: another enrolment stays open, because its changes would be lost. */
export async function openEnrolment(caseId: string): Promise<Problem | 'opened' | 'unsaved-work'> {
  wantedId = caseId;
  if (!(await isSafeToLeave())) return isOpen(caseId) ? 'opened' : 'unsaved-work';
  const read = await host.readCases({ ids: [caseId] });
  const images = await imagesOf(read.ok ? read.value.cases[0] : undefined);
  if (wantedId !== caseId) return problem('enrolment.cannot-open');
  if (!read.ok) return read.error;
  if (read.value.damaged.length > 0) return problem('cases.unreadable');
  const [saved] = read.value.cases;
  const { operator, settings } = currentSession();
  const draft =
    saved?.draft ??
    newDraft({
      operator,
      settings,
      language: currentLanguage(),
      now: new Date(),
      equipment: currentScanner()?.equipment,
    });
  useOpen.setState({
    open: {
      caseId,
      draft,
      saved,
      savedDraft: draft,
      images,
      insisting: [],
      importing: [],
      practice: newPractice(caseId),
    },
  });
  return 'opened';
}

/** Drops the applicant's details and prints from memory. Call it once no enrolment page is shown. */
export async function closeEnrolment(): Promise<void> {
  await enrolmentSettled();
  useOpen.setState({ open: undefined });
}
