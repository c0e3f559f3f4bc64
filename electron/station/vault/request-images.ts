import { z } from 'zod';
import { imageRoleSchema } from '../../../core/cases/draft.ts';
import type { ImageRef } from '../../../core/contract/images.ts';
import type { PartnerImage } from '../../../core/profiles/partner.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { requestImageName, type AttachmentStore } from './attachment-store.ts';

const minutiaSchema = z.object({
  x: z.number(),
  y: z.number(),
  direction: z.number(),
  kind: z.enum(['ending', 'bifurcation']),
  reliability: z.number(),
});

/** An image and its minutiae are one file, so that neither is ever without the other. */
const imageFormat = jsonFormat(
  1,
  imageRoleSchema.extend({
    width: z.int(),
    height: z.int(),
    ppi: z.number(),
    compression: z.enum(['wsq', 'none']),
    base64: z.string(),
    minutiae: z.array(minutiaSchema).readonly().optional(),
  }),
);

export function storeRequestImage(
  attachments: AttachmentStore,
  { caseId, imageId }: ImageRef,
  { data, ...image }: PartnerImage,
): Promise<void> {
  const text = imageFormat.write({ ...image, base64: Buffer.from(data).toString('base64') });
  return attachments.write(caseId, requestImageName(imageId), Buffer.from(text));
}

export async function loadRequestImage(
  attachments: AttachmentStore,
  { caseId, imageId }: ImageRef,
): Promise<Result<PartnerImage>> {
  const name = requestImageName(imageId);
  const bytes = (await attachments.read(caseId, name)) ?? fail('request.image-lost');
  const stored = bytes.ok ? imageFormat.read(bytes.value, name) : bytes;
  if (!stored.ok) return stored;
  const { base64, ...image } = stored.value;
  return ok({ ...image, data: new Uint8Array(Buffer.from(base64, 'base64')) });
}
