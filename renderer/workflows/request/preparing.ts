import { create } from 'zustand';
import type { ImageRole, RequestImage } from '../../../core/cases/draft.ts';
import { MAX_REQUEST_IMAGES } from '../../../core/cases/limits.ts';
import { addRequestImage, type RequestDraft } from '../../../core/cases/request.ts';
import type { ImageDestination } from '../../../core/contract/requests.ts';
import type { AnswerOf } from '../../../core/host.ts';
import { ok, problem, type Problem, type Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { edit, ensureSaved } from '../../shared/open-case/editing.ts';
import { openCase, update } from '../../shared/open-case/store.ts';
import { runTask } from '../../shared/open-case/tasks.ts';
import { readImageFile } from '../../shared/ui/read-file.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';

/** One image to add to the open request. */
export interface Addition {
  readonly record: number;
  readonly prepare: (destination: ImageDestination) => Promise<Result<RequestImage>>;
}

interface Preparation {
  readonly record: number;
  readonly done: number;
  readonly total: number;
  readonly cancel: () => void;
}

interface Prepared {
  readonly image: RequestImage;
  readonly contents: AnswerOf<'readRequestImage'>;
}

/** What is being prepared for the open request, if anything. */
export const usePreparation = create<Preparation | undefined>(() => undefined);

export function fromFile(role: ImageRole, file: File): Addition {
  return {
    record: role.record,
    async prepare(destination) {
      const bytes = await readImageFile(file);
      return bytes.ok ? host.importRequestImage({ ...destination, ...role, file: bytes.value }) : bytes;
    },
  };
}

export function fromEnrolment(fromCaseId: string, { record, position, impression }: ImageRole): Addition {
  return {
    record,
    prepare: (destination) =>
      host.copyEnrolmentPrint({ ...destination, record, position, impression, fromCaseId }),
  };
}

/** Stops at the first that is refused, keeps those before it, and gives the reason. Cancelled, it adds none. */
export function addImages(
  { type, request }: RequestDraft,
  additions: readonly Addition[],
): Promise<Problem | undefined> {
  const abort = new AbortController();
  const cancel = (): void => abort.abort();
  return runTask(async () => {
    if (request.images.length + additions.length > MAX_REQUEST_IMAGES)
      return problem('compose.too-many-images', { limit: MAX_REQUEST_IMAGES });
    const destination = { caseId: openCase().caseId, profile: type, type: request.type };
    const ready: Prepared[] = [];
    let refusal: Problem | undefined;
    for (const addition of additions) {
      usePreparation.setState(
        { record: addition.record, done: ready.length, total: additions.length, cancel },
        true,
      );
      const prepared = await unlessCancelled(prepareOne(destination, addition), abort.signal);
      if (!prepared?.ok) {
        refusal = prepared?.error;
        break;
      }
      ready.push(prepared.value);
    }
    usePreparation.setState(undefined, true);
    if (!abort.signal.aborted) ready.forEach(keep);
    return refusal;
  }, cancel);
}

async function prepareOne(destination: ImageDestination, { prepare }: Addition): Promise<Result<Prepared>> {
  // An image must not be left in the vault with no case to own it.
  const unsaved = await ensureSaved();
  if (unsaved) return { ok: false, error: unsaved };
  const image = await prepare(destination);
  if (!image.ok) return image;
  const contents = await host.readRequestImage({ caseId: destination.caseId, imageId: image.value.imageId });
  return contents.ok ? ok({ image: image.value, contents: contents.value }) : contents;
}

function keep({ image, contents }: Prepared): void {
  update({ requestImages: { ...openCase().requestImages, [image.imageId]: contents } });
  edit(addRequestImage(image));
}
