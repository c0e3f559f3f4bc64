import { randomUUID } from 'node:crypto';
import type { Flat } from '../../../core/cases/draft.ts';
import { isPracticeImage } from '../../../core/imaging/practice-mark.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { PreparedFlat } from '../../../services/imaging/prepare-flat.ts';
import type { Context, Shift } from '../operations/context.ts';
import { imageName } from '../vault/attachment-store.ts';
import { readEditable } from '../vault/read-case.ts';
import { compareFlat, takeTemplatesAhead } from './compare-flat.ts';

const MEGABYTE = 1e6;

/** Capture stops while there is still room to finish and save the cases already begun. */
export const RESERVE_MEGABYTES = 200;

/** Asked before any image work, so that the applicant is not printed for nothing. A yes also readies the comparison. */
export async function checkCanCapture(
  context: Context,
  shift: Shift,
  caseId: string,
): Promise<Result<unknown>> {
  const { freeBytes, dataDir } = context;
  const free = Math.floor((await freeBytes(dataDir)) / MEGABYTE);
  if (free < RESERVE_MEGABYTES)
    return fail('station.disk-low', { free, needed: RESERVE_MEGABYTES, path: dataDir });
  const editable = await readEditable(shift, caseId);
  if (editable.ok) void takeTemplatesAhead(shift.earlierPrints.templates, caseId, editable.value?.draft);
  return editable;
}

/** For a handler that takes a flat: work in the background waits for it. */
export function asCapture<Request>(
  handle: (context: Context, shift: Shift, request: Request) => Promise<Result<Flat>>,
): typeof handle {
  return (context, shift, request) => shift.earlierPrints.givingWayTo(() => handle(context, shift, request));
}

type Origin = Pick<Flat, 'position' | 'source' | 'equipment'> & { readonly caseId: string };

/** Every flat enters the vault here, from a file, a card or a scanner. Call it in the case's turn. */
export async function keepFlat(
  context: Context,
  shift: Shift,
  { caseId, ...origin }: Origin,
  { wsq, image, boxes, notices, doubts }: PreparedFlat,
): Promise<Result<Flat>> {
  if (shift.mode === 'production' && isPracticeImage(wsq)) return fail('check.practice-image');
  const record = await readEditable(shift, caseId);
  if (!record.ok) return record;
  const imageId = randomUUID();
  await shift.attachments.write(caseId, imageName(imageId), wsq);
  const flat = { ...origin, imageId, width: image.width, height: image.height, boxes };
  const compared = await compareFlat(
    context.imaging,
    shift.earlierPrints,
    { ...flat, caseId, image },
    record.value?.draft,
  );
  return ok({
    ...flat,
    ...compared,
    taken: { by: shift.operator.name, at: context.now().toISOString() },
    notices: [...notices, ...compared.notices],
    doubts: [...doubts, ...compared.doubts],
  });
}
