import type { ImageRole, RequestImage } from '../../core/cases/draft.ts';
import { MAX_REQUEST_IMAGES } from '../../core/cases/limits.ts';
import { addRequestImage, type RequestDraft } from '../../core/cases/request.ts';
import type { ImageDestination } from '../../core/contract/requests.ts';
import { problem, type Problem, type Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { edit, ensureSaved, errand, openCase, update } from '../open-case/store.ts';
import { readImageFile } from '../ui/read-file.ts';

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
      const contents = await readImageFile(file);
      return contents.ok
        ? host.importRequestImage({ ...destination, ...role, file: contents.value })
        : contents;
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
