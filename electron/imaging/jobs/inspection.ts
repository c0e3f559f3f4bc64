import type { GreyImage } from '../../../core/imaging/image.ts';
import { isPracticeImage } from '../../../core/imaging/practice-mark.ts';
import { downsample } from '../../../core/imaging/resample.ts';
import { isMeaningful, settleResolution } from '../../../core/imaging/resolution/resolution.ts';
import type { Picture, StoredPicture } from '../../../core/inspection/picture.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { planesOf, readRecordImage } from '../formats/record-image.ts';
import { writePgm, writePng } from '../formats/write-image.ts';

/** In pixels. A palm at 500 ppi is shown whole; anything larger would only slow the page. */
const LONGEST_SHOWN_SIDE = 4096;

function reduced(plane: GreyImage): GreyImage {
  const factor = Math.max(plane.width, plane.height) / LONGEST_SHOWN_SIDE;
  if (factor <= 1) return plane;
  return downsample(plane, {
    width: Math.ceil(plane.width / factor),
    height: Math.ceil(plane.height / factor),
  });
}

export async function decodePicture(picture: StoredPicture): Promise<Result<Picture>> {
  const read = await readRecordImage(picture);
  if (!read.ok) return read;
  const { grey, colour } = read.value;
  const { width, height } = colour ?? grey;
  return ok({ width, height, planes: (colour ? planesOf(colour) : [grey]).map(reduced) });
}

const WSQ_COMMENT = 0xffa8;
const NIST_COMMENT = 'NIST_COM';

/** A WSQ states its resolution only in NIST's comment, so it can be put right without touching a pixel. */
function restated(wsq: Uint8Array, ppi: number): Uint8Array {
  const bytes = Buffer.from(wsq.buffer, wsq.byteOffset, wsq.length);
  const start = bytes.indexOf(NIST_COMMENT);
  const hasComment = start >= 4 && bytes.readUInt16BE(start - 4) === WSQ_COMMENT;
  // Past the opening marker, or else around the comment, whose length counts itself.
  const [from, to] = hasComment ? [start - 4, start - 2 + bytes.readUInt16BE(start - 2)] : [2, 2];
  const comment = Buffer.from(`....${NIST_COMMENT} 2\nPPI ${Math.round(ppi)}`);
  comment.writeUInt16BE(WSQ_COMMENT);
  comment.writeUInt16BE(comment.length - 2, 2);
  return Buffer.concat([bytes.subarray(0, from), comment, bytes.subarray(to)]);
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
  return ok({ file: unaided.ok && unaided.value.ppi.x === x ? picture.data : restated(picture.data, x) });
}
