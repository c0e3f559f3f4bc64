import { decode, encode } from '@msgpack/msgpack';
import { z } from 'zod';
import { fingerSchema, type Flat } from '../../../core/cases/draft.ts';
import type { FingerTemplate } from '../../../core/imaging/checks/lookalikes.ts';
import type { Template } from '../../../core/imaging/matching/match.ts';
import { isTemplate } from '../../../native/template.ts';
import { templatesName, type AttachmentStore } from '../vault/attachment-store.ts';

export interface BoxedImage extends Pick<Flat, 'imageId' | 'boxes'> {
  readonly caseId: string;
}

const VERSION = 1;

const fileSchema = z.object({
  version: z.literal(VERSION),
  key: z.string(),
  fingers: z.array(z.object({ finger: fingerSchema, template: z.custom<Template>(isTemplate) })),
});

/** What a flat's templates depend on. The officer may move or renumber a box at any time. */
export function keyOf({ imageId, boxes }: BoxedImage): string {
  return [imageId, boxes.map((box) => [box.finger, box.left, box.right, box.top, box.bottom])].join();
}

/** Undefined if they are absent, damaged, outdated or of another version. They can always be taken again. */
export async function readTemplates(
  attachments: AttachmentStore,
  flat: BoxedImage,
): Promise<FingerTemplate[] | undefined> {
  try {
    const bytes = await attachments.read(flat.caseId, templatesName(flat.imageId));
    const file = bytes?.ok ? fileSchema.parse(decode(bytes.value)) : undefined;
    return file?.key === keyOf(flat) ? file.fingers : undefined;
  } catch {
    return undefined;
  }
}

/** Call it in the case's turn. */
export function writeTemplates(
  attachments: AttachmentStore,
  flat: BoxedImage,
  fingers: readonly FingerTemplate[],
): Promise<void> {
  return attachments.write(
    flat.caseId,
    templatesName(flat.imageId),
    encode({ version: VERSION, key: keyOf(flat), fingers }),
  );
}
