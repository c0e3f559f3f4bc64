// The heavy steps of preparing a flat. Each is a job, so that a pool can run them side by side.

import { fitsWithin, type Box, type FingerBox } from '../../core/fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from '../../core/fingers/positions.ts';
import { checkFlat, type CheckedFlat } from '../../core/imaging/checks/check-flat.ts';
import type { GreyImage } from '../../core/imaging/image.ts';
import { middleOfInk } from '../../core/imaging/ink.ts';
import { DEFAULT_RATIO } from '../../core/imaging/limits.ts';
import type { NfiqScore } from '../../core/imaging/nfiq/nfiq.ts';
import { resolutionOfRidges } from '../../core/imaging/resolution/resolution.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { nfiq } from '../../native/nfiq.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { fromInputPixels, type StandardImage } from './standardise.ts';

export interface FlatOptions {
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly missing: readonly Finger[];
  /** In the input's pixels. When given, they replace the boxes found. */
  readonly segments?: readonly FingerBox[];
  /** Marks the WSQ, so that it can never enter a production packet. */
  readonly practice?: true;
}

type Located = CheckedFlat & { readonly ink: Box };

function locate(standard: StandardImage, options: FlatOptions): Result<Located> {
  const ink = middleOfInk(standard.image);
  if (!ink) return fail('image.blank');
  const { position, source, missing, segments } = options;
  const checked = { ...checkFlat(standard.image, { position, source, missing }), ink };
  if (!segments) return ok(checked);
  const stray = segments.find((box) => !fitsWithin(box, standard.inputSize));
  if (stray) return fail('image.box-outside', { finger: stray.finger, ...standard.inputSize });
  return ok({ ...checked, fingers: segments.map((box) => fromInputPixels(box, standard)), warnings: [] });
}

export function locateFingers(flat: {
  standard: StandardImage;
  options: FlatOptions;
}): Promise<Result<Located>> {
  return Promise.resolve(locate(flat.standard, flat.options));
}

export function measureResolution(image: GreyImage): Promise<Result<number | undefined>> {
  return Promise.resolve(ok(resolutionOfRidges(image)));
}

export async function compress(image: GreyImage): Promise<Result<{ wsq: Uint8Array; image: GreyImage }>> {
  const wsq = await encodeWsq(image, { ratio: DEFAULT_RATIO });
  if (!wsq.ok) return wsq;
  const decoded = await decodeWsq(wsq.value);
  if (!decoded.ok) return decoded;
  const { width, height, pixels } = decoded.value;
  return ok({ wsq: wsq.value, image: { width, height, pixels } });
}

export function scoreFinger(finger: GreyImage): Promise<Result<NfiqScore>> {
  return Promise.resolve(ok(nfiq(finger)));
}
