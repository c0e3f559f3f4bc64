import { randomUUID } from 'node:crypto';
import type { Flat } from '../../../core/cases/draft.ts';
import { fitsWithin } from '../../../core/fingers/box.ts';
import type { AnswerOf, FlatImport, ImageRef, RequestOf } from '../../../core/host.ts';
import { crop } from '../../../core/imaging/image.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Context, Shift } from '../context.ts';
import { imageName } from '../vault/attachment-store.ts';
import { readEditable } from './cases.ts';

const MEGABYTE = 1e6;

/** Capture stops while there is still room to finish and save the cases already begun. */
const RESERVE_MEGABYTES = 200;

export async function importFlat(
  { imaging, freeBytes, dataDir }: Context,
  shift: Shift,
  { caseId, ...request }: FlatImport,
): Promise<Result<Flat>> {
  const free = Math.floor((await freeBytes(dataDir)) / MEGABYTE);
  if (free < RESERVE_MEGABYTES) {
    return fail('station.disk-low', { free, needed: RESERVE_MEGABYTES, path: dataDir });
  }
  const record = await readEditable(shift, caseId);
  if (!record.ok) return record;
  const prepared = await imaging.prepareFlat(request);
  if (!prepared.ok) return prepared;

  const { wsq, image, boxes, notices } = prepared.value;
  const imageId = randomUUID();
  await shift.attachments.write(caseId, imageName(imageId), wsq);
  const { position, source } = request;
  const { width, height } = image;
  return ok({ position, source, imageId, width, height, boxes, notices });
}

export async function readImage(
  _context: Context,
  { attachments, decodeStored }: Shift,
  { caseId, imageId }: ImageRef,
): Promise<Result<AnswerOf<'readImage'>>> {
  const wsq = (await attachments.read(caseId, imageName(imageId))) ?? fail('host.no-such-image');
  if (!wsq.ok) return wsq;
  const image = await decodeStored(imageId, wsq.value);
  return image.ok ? ok({ wsq: wsq.value, image: image.value }) : image;
}

export async function scoreBox(
  context: Context,
  shift: Shift,
  { box, ...reference }: RequestOf<'scoreBox'>,
): Promise<Result<AnswerOf<'scoreBox'>>> {
  const stored = await readImage(context, shift, reference);
  if (!stored.ok) return stored;
  const { image } = stored.value;
  return fitsWithin(box, image) ? context.imaging.scoreFinger(crop(image, box)) : fail('host.box-outside');
}
