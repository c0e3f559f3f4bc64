import { z } from 'zod';
import { boxSchema } from '../../../../core/cases/draft.ts';
import type { IMAGE_OPERATIONS } from '../../../../core/contract/images.ts';
import { fitsWithin } from '../../../../core/fingers/box.ts';
import { IMPRESSION_SOURCES } from '../../../../core/fingers/positions.ts';
import { crop } from '../../../../core/imaging/image.ts';
import { fail, ok } from '../../../../core/result.ts';
import { describeFlat } from '../../audit/case-acts.ts';
import { checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import { storedImage } from '../../vault/attachment-store.ts';
import {
  aCase,
  aFlat,
  asCapture,
  id,
  partOfView,
  TO_CAPTURE,
  TO_READ,
  type Entries,
  type HandlerOf,
} from '../entry.ts';

const importFlat: HandlerOf<'importFlat'> = async (context, session, { caseId, ...request }) => {
  const ready = await checkCanCapture(context, session, caseId);
  if (!ready.ok) return ready;
  const prepared = await context.imaging.prepareFlat(request);
  if (!prepared.ok) return prepared;
  const { position, source } = request;
  return keepFlat(context, session, { caseId, position, source }, prepared.value);
};

const readImage: HandlerOf<'readImage'> = async (
  _context,
  { attachments, decodeStored },
  { caseId, imageId },
) => {
  const wsq = await storedImage(attachments, caseId, imageId);
  if (!wsq.ok) return wsq;
  const image = await decodeStored(imageId, wsq.value);
  return image.ok ? ok({ wsq: wsq.value, image: image.value }) : image;
};

const scoreBox: HandlerOf<'scoreBox'> = async (context, session, { box, ...reference }) => {
  const stored = await readImage(context, session, reference);
  if (!stored.ok) return stored;
  const { image } = stored.value;
  return fitsWithin(box, image) ? context.imaging.scoreFinger(crop(image, box)) : fail('host.box-outside');
};

const anImage = aCase.extend({ imageId: id });
const anImport = aFlat.extend({
  caseId: id,
  file: z.instanceof(Uint8Array),
  source: z.enum(IMPRESSION_SOURCES),
});

export const IMAGE_ENTRIES: Entries<typeof IMAGE_OPERATIONS> = {
  importFlat: {
    ...TO_CAPTURE,
    request: anImport,
    audit: { action: 'import-image', describe: describeFlat },
    handle: asCapture(importFlat),
  },
  readImage: { ...TO_READ, request: anImage, audit: partOfView, handle: readImage },
  scoreBox: { ...TO_READ, request: anImage.extend({ box: boxSchema }), audit: 'none', handle: scoreBox },
};
