import type { Flat } from '../../../core/cases/draft.ts';
import { fitsWithin, type FingerBox } from '../../../core/fingers/box.ts';
import {
  findLookalikes,
  templatesOf,
  type FingerTemplate,
  type KnownFlat,
} from '../../../core/imaging/checks/lookalikes.ts';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { type Print, type Verdict, verdictOn } from '../../../core/rtid/verdict.ts';
import { similarity, templateOf } from '../../../native/template.ts';
import { decodeWsq } from '../../../native/wsq.ts';

export { preparePartnerImage } from '../partner-image.ts';
export { prepareFlat } from '../prepare-flat.ts';

/** For a flat that is already decoded. */
export function takeFingerTemplate(request: {
  readonly finger: FingerBox['finger'];
  readonly image: GreyImage;
}): Promise<Result<FingerTemplate[]>> {
  const { finger, image } = request;
  const whole = { finger, left: 0, right: image.width, top: 0, bottom: image.height };
  return Promise.resolve(ok(templatesOf(image, [whole], templateOf)));
}

export async function takeTemplates(flat: {
  readonly wsq: Uint8Array;
  readonly boxes: readonly FingerBox[];
}): Promise<Result<FingerTemplate[]>> {
  const image = await decodeWsq(flat.wsq);
  if (!image.ok) return image;
  const isInside = flat.boxes.every((box) => fitsWithin(box, image.value));
  return isInside ? ok(templatesOf(image.value, flat.boxes, templateOf)) : fail('host.box-outside');
}

export function compareFingers(request: {
  readonly fingers: readonly FingerTemplate[];
  readonly others: readonly KnownFlat[];
}): Promise<Result<Flat['lookalikes']>> {
  return Promise.resolve(ok(findLookalikes(request.fingers, request.others, similarity)));
}

export function compareHands(request: {
  readonly probe: readonly Print[];
  readonly known: readonly Print[];
}): Promise<Result<Verdict>> {
  return Promise.resolve(ok(verdictOn(request.probe, request.known, similarity)));
}
