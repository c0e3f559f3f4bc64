import type { ImageRole, RequestImage } from '../../core/cases/draft.ts';
import { MAX_REQUEST_IMAGES } from '../../core/cases/limits.ts';
import { addRequestImage, type RequestDraft } from '../../core/cases/request.ts';
import type { ImageDestination } from '../../core/contract/requests.ts';
import { MAX_IMAGE_BYTES } from '../../core/imaging/limits.ts';
import { fail, problem, type Problem, type Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { edit, ensureSaved, errand, openCase, update } from '../open-case/store.ts';

// Each adds to the open request, and resolves with the reason if it was refused.
type Outcome = Promise<Problem | undefined>;

async function addImage(
  { type, request }: RequestDraft,
  prepare: (destination: ImageDestination) => Promise<Result<RequestImage>>,
): Outcome {
  const { caseId, draft } = openCase();
  if (draft.request?.images.length === MAX_REQUEST_IMAGES)
    return problem('compose.too-many-images', { limit: MAX_REQUEST_IMAGES });
  // An image must not be left in the vault with no case to own it.
  const unsaved = await ensureSaved();
  if (unsaved) return unsaved;
  const added = await prepare({ caseId, profile: type, type: request.type });
  if (!added.ok) return added.error;
  const { imageId } = added.value;
  const read = await host.readRequestImage({ caseId, imageId });
  if (!read.ok) return read.error;
  update({ requestImages: { ...openCase().requestImages, [imageId]: read.value } });
  edit(addRequestImage(added.value));
  return undefined;
}

export function addFile(draft: RequestDraft, role: ImageRole, file: File): Outcome {
  return errand(() =>
    addImage(draft, async (destination) => {
      if (file.size > MAX_IMAGE_BYTES) return fail('image.too-large', { limit: MAX_IMAGE_BYTES / 1e6 });
      const contents = await file.arrayBuffer().catch(() => undefined);
      if (!contents) return fail('capture.file-unreadable');
      return host.importRequestImage({ ...destination, ...role, file: new Uint8Array(contents) });
    }),
  );
}

export function addPrints(draft: RequestDraft, fromCaseId: string, prints: readonly ImageRole[]): Outcome {
  return errand(async () => {
    for (const { record, position, impression } of prints) {
      const refusal = await addImage(draft, (destination) =>
        host.copyEnrolmentPrint({ ...destination, record, position, impression, fromCaseId }),
      );
      if (refusal) return refusal;
    }
    return undefined;
  });
}
