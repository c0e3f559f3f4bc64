import { isPracticeImage } from '../../../core/imaging/practice-mark.ts';
import { reducedTo } from '../../../core/imaging/resample.ts';
import { isMeaningful, settleResolution } from '../../../core/imaging/resolution/resolution.ts';
import type { Picture, StoredPicture } from '../../../core/inspection/picture.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { planesOf, readRecordImage } from '../formats/record-image.ts';
import { writePgm, writePng } from '../formats/write-image.ts';
import { withResolution } from '../formats/wsq-comment.ts';

/** In pixels. A palm at 500 ppi is shown whole; anything larger would only slow the page. */
const LONGEST_SHOWN_SIDE = 4096;

export async function decodePicture(picture: StoredPicture): Promise<Result<Picture>> {
  const read = await readRecordImage(picture);
  if (!read.ok) return read;
  const { grey, colour } = read.value;
  const { width, height } = colour ?? grey;
  return ok({
    width,
    height,
    planes: (colour ? planesOf(colour) : [grey]).map((plane) => reducedTo(plane, LONGEST_SHOWN_SIDE)),
  });
}

/** The record's resolution wins over the image's own. */
export async function pictureAsFlat(picture: StoredPicture): Promise<Result<{ file: Uint8Array }>> {
  const read = await readRecordImage(picture);
  if (!read.ok) return read;
  const { grey, isWsq, ppi: own } = read.value;
  const stated = [picture.ppi, own].find(isMeaningful);
  // A copy would lose the mark of a practice image.
  if (isWsq && (!stated || isPracticeImage(picture.data))) return ok({ file: picture.data });
  if (!stated) return ok({ file: writePgm(grey) });

  const settled = settleResolution(grey, stated);
  if (!settled.ok) return settled;
  const { x, y } = settled.value.ppi;
  if (x !== y) return fail('inspector.not-square');
  if (!isWsq) return ok({ file: writePng(grey, x) });
  const unaided = settleResolution(grey, own);
  return ok({
    file: unaided.ok && unaided.value.ppi.x === x ? picture.data : withResolution(picture.data, x),
  });
}
