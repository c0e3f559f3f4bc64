import { flushSync } from 'react-dom';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { takeFlat } from '../../../core/cases/editing/attempts.ts';
import { recordScore } from '../../../core/cases/editing/edits.ts';
import { marksOn } from '../../../core/cases/editing/flats.ts';
import { withEarlier } from '../../../core/cases/editing/same-prints.ts';
import type { CaptureRequest } from '../../../core/contract/devices.ts';
import type { Box } from '../../../core/fingers/box.ts';
import { fingersIn } from '../../../core/fingers/missing.ts';
import type { FlatPosition, ImpressionSource } from '../../../core/fingers/positions.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { edit, ensureSaved } from '../../shared/open-case/editing.ts';
import { isOpen, openCase, update } from '../../shared/open-case/store.ts';
import { runTask } from '../../shared/open-case/tasks.ts';
import { focusControl } from '../../shared/ui/error-summary.tsx';
import { readImageFile } from '../../shared/ui/read-file.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';
import { CHOOSE_IMAGE_ID } from './controls.ts';

/** Replaces a flat with an image file. If the file is refused or cancelled, the flat stays as it was. */
export function importFlat(position: FlatPosition, file: File, source: ImpressionSource): Promise<void> {
  return runTask(async () => {
    // One at a time, since each is compared with those before it.
    if (openCase().importing.length > 0) return update({ captureProblem: problem('capture.busy') });
    const importController = new AbortController();
    update({
      position,
      importing: [...openCase().importing, position],
      importSource: source,
      importController,
      isRetaking: false,
      captureProblem: undefined,
    });
    const { signal } = importController;
    const captureProblem = await unlessCancelled(send(position, file, source, signal), signal);
    flushSync(() => update({ importing: openCase().importing.filter((each) => each !== position) }));
    // The Cancel button has gone, and took the focus with it.
    if (signal.aborted) focusControl(CHOOSE_IMAGE_ID);
    // Success must not clear the refusal of another flat imported meanwhile.
    if (captureProblem) update({ captureProblem });
  }, cancelImport);
}

export function cancelImport(): void {
  // Otherwise the flat that stays would count as just captured, and the page would advance.
  update({ freshImageId: undefined });
  openCase().importController?.abort();
}

async function send(
  position: FlatPosition,
  file: File,
  source: ImpressionSource,
  signal: AbortSignal,
): Promise<Problem | undefined> {
  const unsaved = await ensureSaved();
  if (unsaved) return unsaved;
  const contents = await readImageFile(file);
  if (!contents.ok) return contents.error;
  if (signal.aborted) return undefined;
  const { caseId, draft } = openCase();
  const missing = fingersIn(draft.missing);
  const flat = await host.importFlat({ caseId, file: contents.value, position, source, missing });
  if (signal.aborted) return undefined;
  if (!flat.ok) return flat.error;
  edit(takeFlat({ ...flat.value, source: openCase().importSource ?? source }, marksOn(draft, position)));
  return undefined;
}

/** Waits for the scanner. It does not use `runTask`, because leaving the page must cancel it, not wait for it. */
export async function captureFlat(
  request: CaptureRequest,
  signal: AbortSignal,
): Promise<Problem | undefined> {
  const { caseId, draft } = openCase();
  const unsaved = await ensureSaved();
  if (unsaved || signal.aborted) return unsaved;
  const flat = await host.captureFlat({ ...request, caseId });
  if (!flat.ok) return flat.error;
  if (!isOpen(caseId)) return undefined;
  edit(takeFlat(flat.value, marksOn(draft, request.position)));
  if (!signal.aborted)
    update({ position: request.position, isRetaking: false, freshImageId: flat.value.imageId });
  return undefined;
}

/** Another enrolment with these prints may have been named, amended, purged or removed since they were taken. */
export async function refreshEarlier(caseId: string): Promise<void> {
  const read = await host.readCases({ ids: [caseId] });
  const record = read.ok ? read.value.cases[0] : undefined;
  if (!record || !isOpen(caseId) || statusOf(record) !== 'draft') return;
  const flats = [...record.draft.flats, ...record.draft.setAside];
  const { draft, savedDraft } = openCase();
  const fresh = withEarlier(draft, ({ imageId }) => flats.find((flat) => flat.imageId === imageId)?.earlier);
  // The change comes from the host, so there is nothing to save.
  if (JSON.stringify(fresh) !== JSON.stringify(draft))
    update({ draft: fresh, ...(savedDraft === draft && { savedDraft: fresh }) });
}

export function showFlat(position: FlatPosition): void {
  update({ position, isRetaking: false, freshImageId: undefined, captureProblem: undefined });
}

export function loadImage(imageId: string): Promise<void> {
  return runTask(async () => {
    if (imageId in openCase().images) return;
    const read = await host.readImage({ caseId: openCase().caseId, imageId });
    // Receiving megabytes and showing them would make one long task.
    await new Promise((resume) => setTimeout(resume));
    const { images, unreadable } = openCase();
    if (read.ok) update({ images: { ...images, [imageId]: read.value } });
    else update({ unreadable: { ...unreadable, [imageId]: read.error } });
  });
}

export function scoreBox(imageId: string, drawn: Box): Promise<void> {
  return runTask(async () => {
    if (openCase().unscorable)
      update({ unscorable: openCase().unscorable?.filter((each) => each !== drawn) });
    const { left, right, top, bottom } = drawn;
    const box = { left, right, top, bottom };
    const score = await host.scoreBox({ caseId: openCase().caseId, imageId, box });
    if (score.ok) edit(recordScore(imageId, box, score.value));
    else update({ captureProblem: score.error, unscorable: [...(openCase().unscorable ?? []), drawn] });
  });
}
