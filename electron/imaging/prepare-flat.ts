import { fitsWithin, type FingerBox } from '../../core/fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from '../../core/fingers/positions.ts';
import { checkFlat, type CheckedFlat } from '../../core/imaging/checks/check-flat.ts';
import { frameFlat } from '../../core/imaging/framing.ts';
import { crop, PPI, type GreyImage } from '../../core/imaging/image.ts';
import { middleOfInk } from '../../core/imaging/ink.ts';
import { nfiq, type NfiqScore } from '../../core/imaging/nfiq/nfiq.ts';
import { isPracticeImage, markAsPractice } from '../../core/imaging/practice-mark.ts';
import { resolutionOfRidges } from '../../core/imaging/resolution/resolution.ts';
import { fail, ok, problem, type Problem, type Result } from '../../core/result.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { fromInputPixels, readAt500Ppi, type StandardImage } from './standardise.ts';

/** The ICD's nominal WSQ compression. */
const COMPRESSION_RATIO = 15;

export interface FlatOptions {
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly missing: readonly Finger[];
  /** In the input's pixels. When given, they replace the boxes found. */
  readonly segments?: readonly FingerBox[];
  /** Marks the WSQ, so that it can never enter a production packet. */
  readonly practice?: true;
}

export interface FlatRequest extends FlatOptions {
  readonly file: Uint8Array;
}

export interface PreparedFlat {
  readonly wsq: Uint8Array;
  /** What `wsq` decodes to, and so what the scores are taken from. */
  readonly image: GreyImage;
  /** May be empty: the officer can still draw them. */
  readonly boxes: (FingerBox & { readonly nfiq: NfiqScore })[];
  readonly notices: Problem[];
  /** Signs of the wrong hand and the like. None of them is repeated in `notices`. */
  readonly doubts: Problem[];
}

type Compressed = Pick<PreparedFlat, 'wsq' | 'image'>;

function locateFingers(standard: StandardImage, options: FlatOptions): Result<CheckedFlat> {
  const { position, source, missing, segments } = options;
  const checked = checkFlat(standard.image, { position, source, missing });
  if (!segments) return ok(checked);
  const stray = segments.find((box) => !fitsWithin(box, standard.inputSize));
  if (stray) return fail('image.box-outside', { finger: stray.finger, ...standard.inputSize });
  return ok({ ...checked, fingers: segments.map((box) => fromInputPixels(box, standard)), warnings: [] });
}

const isScaled = ({ scale }: StandardImage): boolean => scale.x !== 1 || scale.y !== 1;

/** Editors often resize an image and keep its stated resolution, or state it in the wrong unit. */
function doubtsAboutScale(standard: StandardImage): Problem[] {
  const apparent = resolutionOfRidges(standard.image);
  // Reducing an image too far wipes its ridges out.
  const isDoubtful = apparent === undefined ? isScaled(standard) : apparent !== PPI;
  return isDoubtful ? [problem('image.resolution-doubtful')] : [];
}

async function compress(image: GreyImage): Promise<Result<Compressed>> {
  const wsq = await encodeWsq(image, { ratio: COMPRESSION_RATIO });
  if (!wsq.ok) return wsq;
  const decoded = await decodeWsq(wsq.value);
  if (!decoded.ok) return decoded;
  const { width, height, pixels } = decoded.value;
  return ok({ wsq: wsq.value, image: { width, height, pixels } });
}

/**
 * Everything after reading. `original` is the WSQ that `standard.image` was decoded from, if any: it is
 * sent as it is unless its pixels must change, since a second compression loses detail.
 */
export async function prepareImage(
  standard: StandardImage,
  options: FlatOptions,
  original?: Uint8Array,
): Promise<Result<PreparedFlat>> {
  const ink = middleOfInk(standard.image);
  if (!ink) return fail('image.blank');

  const located = locateFingers(standard, options);
  if (!located.ok) return located;

  const framed = frameFlat(standard.image, located.value.fingers, ink);
  if (!framed.ok) return framed;

  const isUntouched = framed.value.image === standard.image && !isScaled(standard);
  const compressed =
    original && isUntouched
      ? ok({ wsq: original, image: standard.image })
      : await compress(framed.value.image);
  if (!compressed.ok) return compressed;

  const { image } = compressed.value;
  const isPractice = options.practice ?? (original && isPracticeImage(original));
  const wsq = isPractice ? markAsPractice(compressed.value.wsq) : compressed.value.wsq;
  const boxes = framed.value.boxes.map((box) => ({ ...box, nfiq: nfiq(crop(image, box)) }));
  const notices = [
    ...standard.notices,
    ...doubtsAboutScale(standard),
    ...framed.value.notices,
    ...(original && !isUntouched ? [problem('image.recompressed')] : []),
    ...located.value.warnings,
  ];
  return ok({ wsq, image, boxes, notices, doubts: located.value.doubts });
}

/** From an image file to a flat that can be sent. */
export async function prepareFlat({ file, ...options }: FlatRequest): Promise<Result<PreparedFlat>> {
  const standard = await readAt500Ppi(file);
  if (!standard.ok) return standard;
  return prepareImage(standard.value, options, standard.value.format === 'wsq' ? file : undefined);
}
