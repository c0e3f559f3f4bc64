import { create } from 'zustand';
import type { Case } from '../../core/cases/case.ts';
import { statusOf } from '../../core/cases/dialogue.ts';
import type { Draft } from '../../core/cases/draft.ts';
import type { Edit } from '../../core/cases/edits.ts';
import { newDraft } from '../../core/cases/new-draft.ts';
import type { Practice } from '../../core/devices/practice.ts';
import type { Box } from '../../core/fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from '../../core/fingers/positions.ts';
import type { AnswerOf } from '../../core/host.ts';
import { problem, type Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { currentLanguage } from '../app/language.ts';
import { goTo, useRoute, type Step } from '../app/route.ts';
import { rememberCase } from '../cases/store.ts';
import { currentScanner, newPractice } from '../devices/store.ts';
import { currentSession } from '../station/store.ts';
import { createAutosave } from './autosave.ts';

/** The one case that is open. */
export interface OpenCase {
  caseId: string;
  draft: Draft;
  /** As the host last saved it. A new case is not saved until something is entered. */
  saved?: Case;
  /** The draft that `saved` holds. While it is not `draft`, there is more to save. */
  savedDraft: Draft;
  saveProblem?: Problem;
  /** By image id. */
  images: Readonly<Record<string, AnswerOf<'readImage'>>>;
  /** The same for a request to a partner. */
  requestImages: Readonly<Record<string, AnswerOf<'readRequestImage'>>>;
  /** The steps whose every fault is shown, because the officer has tried to go on. */
  insisting: readonly Step[];
  /** The finger selected on the drawn hands. */
  finger?: Finger;
  /** The flat on the capture page. Without one, the first that needs work. */
  position?: FlatPosition;
  importing: readonly FlatPosition[];
  /** Of the file being imported. The officer may still change it meanwhile. */
  importSource?: ImpressionSource;
  /** Whether the scanner is live for a flat that already has an image. */
  isRetaking?: boolean;
  /** The image that has just come from the scanner. If nothing is wrong with it, the page moves on. */
  freshImageId?: string;
  practice: Practice;
  captureProblem?: Problem;
  /** The boxes whose scoring failed. */
  unscorable?: readonly Box[];
  /** The host will build this purge only with a supervisor's credentials. */
  isAwaitingApproval?: boolean;
}

const useOpen = create<{ open?: OpenCase }>(() => ({}));

/** For pages that are shown only once `loadCase` has succeeded. */
export function useOpenCase<T>(select: (open: OpenCase) => T): T {
  return useOpen(({ open }) => select(open!));
}

export function openCase(): OpenCase {
  return useOpen.getState().open!;
}

export function update(change: Partial<OpenCase>): void {
  useOpen.setState({ open: { ...openCase(), ...change } });
}

export function insistOn(step: Step): void {
  update({ insisting: [...new Set([...openCase().insisting, step])] });
}

const autosave = createAutosave(async (request: { caseId: string; draft: Draft }) => {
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

/** The person goes on the draft, to be there after a reload and for a later verification. */
export function choosePractice(practice: Practice): void {
  const { saved, practice: before } = openCase();
  update({ practice });
  if (practice.person !== before.person && (!saved || statusOf(saved) === 'draft'))
    edit((draft) => ({ ...draft, practicePerson: practice.person }));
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

export function flushDraft(): void {
  autosave.flush();
}

const errands = new Set<Promise<unknown>>();

/** Work whose result belongs to the open case. No other is opened until it ends. */
export function errand<T>(work: () => Promise<T>): Promise<T> {
  const running = work();
  errands.add(running);
  return running.finally(() => errands.delete(running));
}

export async function caseSettled(): Promise<void> {
  while (errands.size > 0) await Promise.allSettled(errands);
  await autosave.idle();
}

/** Whether leaving now would lose something that the host could not save. */
export function hasUnsavedWork(): boolean {
  const { open } = useOpen.getState();
  return open?.saveProblem !== undefined && (!open.saved || statusOf(open.saved) === 'draft');
}

/** Lets the work under way end, and tries a failed save once more. False if changes are still not saved. */
export async function isSafeToLeave(): Promise<boolean> {
  await caseSettled();
  if (hasUnsavedWork()) await ensureSaved();
  return !hasUnsavedWork();
}

export function isOpen(caseId: string): boolean {
  return useOpen.getState().open?.caseId === caseId;
}

/** Read before the case is shown: a flat whose image is not at hand counts as lost. */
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

/** What a case that is about to be opened starts from. */
let beginning: { caseId: string; draft: Draft; practice?: Practice } | undefined;

/** Goes to a new case, and gives its id. Like any other, it is saved once something is entered. */
export function startCase(draft: Draft, practice?: Practice): string {
  const caseId = crypto.randomUUID();
  const person = practice && currentSession().mode !== 'production' && { practicePerson: practice.person };
  beginning = { caseId, draft: { ...draft, ...person }, practice };
  goTo({ page: 'case', caseId, step: 'applicant' });
  return caseId;
}

/** Takes in the host's word on the open case, unless a later one has come. */
export function receiveCase(record: Case): void {
  if (!isOpen(record.id) || record.revision <= (openCase().saved?.revision ?? 0)) return;
  const wasSent = openCase().saved !== undefined && statusOf(openCase().saved!) !== 'draft';
  const isHostsDraft = wasSent || statusOf(record) !== 'draft';
  update({ saved: record, ...(isHostsDraft && { draft: record.draft, savedDraft: record.draft }) });
}

host.subscribe((event) => {
  if (event.kind === 'case-changed') receiveCase(event.record);
});

/** A lock may have dropped its images. */
async function resumeUnsaved(): Promise<'opened'> {
  const { caseId, draft } = openCase();
  await errand(async () => update(await imagesOf({ id: caseId, draft })));
  return 'opened';
}

/** The case last asked for. An earlier one that is slower to read must not take its place. */
let wantedId: string | undefined;

/** `unsaved-work`: another case stays open, because its changes would be lost. */
export async function loadCase(caseId: string): Promise<Problem | 'opened' | 'unsaved-work'> {
  wantedId = caseId;
  if (!(await isSafeToLeave())) return isOpen(caseId) ? resumeUnsaved() : 'unsaved-work';
  const read = await host.readCases({ ids: [caseId] });
  const images = await imagesOf(read.ok ? read.value.cases[0] : undefined);
  if (wantedId !== caseId) return problem('enrolment.cannot-open');
  if (!read.ok) return read.error;
  if (read.value.damaged.length > 0) return problem('cases.unreadable');
  const [saved] = read.value.cases;
  if (saved) void host.noteView({ caseId });
  const start = beginning?.caseId === caseId ? beginning : undefined;
  const draft = saved?.draft ?? start?.draft ?? blankDraft('IMM');
  useOpen.setState({
    open: {
      caseId,
      draft,
      saved,
      savedDraft: draft,
      ...images,
      insisting: [],
      importing: [],
      practice: start?.practice ?? newPractice(caseId, draft.practicePerson),
    },
  });
  return 'opened';
}

/** Before a lock. A draft that began with someone's details is saved even if nothing was entered. */
export async function secureDraft(): Promise<void> {
  await isSafeToLeave();
  const { open } = useOpen.getState();
  const isShown = useRoute.getState().page === 'case';
  if (isShown && open && !open.saved && (open.draft.about || open.draft.request || open.draft.fields.IID))
    await ensureSaved();
}

/** Like `closeCase`, but keeps whatever could not be read back from the host. */
export async function shelveCase(): Promise<void> {
  wantedId = undefined;
  await caseSettled();
  if (hasUnsavedWork()) return update({ images: {}, requestImages: {}, isAwaitingApproval: false });
  if (useOpen.getState().open?.saved || useRoute.getState().page !== 'case') beginning = undefined;
  useOpen.setState({ open: undefined });
}

/** Drops the applicant's details and prints from memory. Call it once no page of it is shown. */
export async function closeCase(): Promise<void> {
  await caseSettled();
  beginning = undefined;
  useOpen.setState({ open: undefined });
}
