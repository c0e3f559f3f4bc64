import { create } from 'zustand';
import type { Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import type { Box } from '../../../core/fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from '../../../core/fingers/positions.ts';
import type { AnswerOf } from '../../../core/host.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../host/host.ts';
import type { Step } from '../route.ts';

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
  /** By image id: why an impression's image could not be read. */
  unreadable?: Readonly<Record<string, Problem>>;
  /** The steps whose every fault is shown, because the officer has tried to go on. */
  stepsShowingErrors: readonly Step[];
  /** The finger selected on the drawn hands. */
  finger?: Finger;
  /** The flat on the capture page. Without one, the first that needs work. */
  position?: FlatPosition;
  importing: readonly FlatPosition[];
  /** The source of the file being imported. The officer may still change it meanwhile. */
  importSource?: ImpressionSource;
  /** Cancels the import that was started last. */
  importController?: AbortController;
  /** Whether the scanner is live for a flat that already has an image. */
  isRetaking?: boolean;
  /** The image that has just come from the scanner. If nothing is wrong with it, the page moves on. */
  freshImageId?: string;
  /** While a passport is shown, the hand on the scanner may be the next applicant's, so nothing is captured. */
  isPassportShown?: boolean;
  captureProblem?: Problem;
  /** The boxes whose scoring failed. */
  unscorable?: readonly Box[];
  /** The host will build this purge only with a supervisor's credentials. */
  isAwaitingApproval?: boolean;
}

/** Work whose result belongs to the open case, such as an import. */
export interface Task {
  readonly done: Promise<unknown>;
  readonly cancel?: () => void;
}

interface CaseStore {
  open?: OpenCase;
  /** The case last asked for. An earlier one that is slower to read must not be opened instead. */
  wantedId?: string;
  /** The first draft of a case that has been started, kept here until the host has saved it. */
  newCase?: { caseId: string; draft: Draft };
  tasks: readonly Task[];
}

/** For the files in this folder. Other code uses the functions below. */
export const useCaseStore = create<CaseStore>(() => ({ tasks: [] }));

/** For pages that are shown only once `loadCase` has succeeded. */
export function useOpenCase<T>(select: (open: OpenCase) => T): T {
  return useCaseStore(({ open }) => select(open!));
}

export function openCase(): OpenCase {
  return useCaseStore.getState().open!;
}

export function openCaseIfAny(): OpenCase | undefined {
  return useCaseStore.getState().open;
}

export function setOpenCase(open: OpenCase | undefined): void {
  useCaseStore.setState({ open });
}

export function update(change: Partial<OpenCase>): void {
  setOpenCase({ ...openCase(), ...change });
}

export function showErrorsOn(step: Step): void {
  update({ stepsShowingErrors: [...new Set([...openCase().stepsShowingErrors, step])] });
}

export function useShowsErrors(step: Step): boolean {
  return useOpenCase(({ stepsShowingErrors }) => stepsShowingErrors.includes(step));
}

export function isOpen(caseId: string): boolean {
  return openCaseIfAny()?.caseId === caseId;
}

/** Applies the host's version of the open case, unless a later revision has already arrived. */
export function receiveCase(record: Case): void {
  if (!isOpen(record.id) || record.revision <= (openCase().saved?.revision ?? 0)) return;
  const wasSent = openCase().saved !== undefined && statusOf(openCase().saved!) !== 'draft';
  const isHostsDraft = wasSent || statusOf(record) !== 'draft';
  update({
    saved: record,
    ...(isHostsDraft && { draft: record.draft, savedDraft: record.draft, saveProblem: undefined }),
  });
}

host.subscribe((event) => {
  if (event.kind === 'case-changed') receiveCase(event.record);
});
