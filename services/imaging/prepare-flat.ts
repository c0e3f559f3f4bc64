import type { FingerBox } from '../../core/fingers/box.ts';
import { frameFlat, hasSendableSize } from '../../core/imaging/framing.ts';
import { crop, PPI, type GreyImage } from '../../core/imaging/image.ts';
import type { NfiqScore } from '../../core/imaging/nfiq/nfiq.ts';
import { isPracticeImage, markAsPractice } from '../../core/imaging/practice-mark.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import { readAt500Ppi, type StandardImage } from './standardise.ts';
import * as localSteps from './steps.ts';
import type { FlatOptions } from './steps.ts';

interface FlatRequest extends FlatOptions {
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

/** The heavy work, done on this thread or handed to workers. */
export type Steps = typeof localSteps;

const isScaled = ({ scale }: StandardImage): boolean => scale.x !== 1 || scale.y !== 1;

/** Editors often resize an image and keep its stated resolution, or state it in the wrong unit. */
function doubtsAboutScale(standard: StandardImage, apparent: number | undefined): Problem[] {
  // Reducing an image too far wipes its ridges out.
  const isDoubtful = apparent === undefined ? isScaled(standard) : apparent !== PPI;
  return isDoubtful ? [problem('image.resolution-doubtful')] : [];
}

async function scoreBoxes(
  image: GreyImage,
  boxes: readonly FingerBox[],
  steps: Steps,
): Promise<Result<PreparedFlat['boxes']>> {
  const scores = await Promise.all(boxes.map((box) => steps.scoreFinger(crop(image, box))));
  const scored: PreparedFlat['boxes'] = [];
  for (const [i, score] of scores.entries()) {
    if (!score.ok) return score;
    scored.push({ ...boxes[i]!, nfiq: score.value });
  }
  return ok(scored);
}

/**
 * Everything after reading. `original` is the WSQ that `standard.image` was decoded from, if any: it is
 * sent as it is unless its pixels must change, since a second compression loses detail.
 */
export async function prepareImage(
  standard: StandardImage,
  options: FlatOptions,
  { original, steps = localSteps }: { original?: Uint8Array; steps?: Steps } = {},
): Promise<Result<PreparedFlat>> {
  const isWhole = hasSendableSize(standard.image);
  const kept = original && isWhole && !isScaled(standard) && ok({ wsq: original, image: standard.image });
  // Only a crop has to wait for the boxes.
  const [located, early, apparent] = await Promise.all([
    steps.locateFingers({ standard, options }),
    kept || (isWhole && steps.compress(standard.image)),
    steps.measureResolution(standard.image),
  ]);
  if (!located.ok) return located;
  if (!apparent.ok) return apparent;

  const framed = frameFlat(standard.image, located.value.fingers, located.value.ink);
  if (!framed.ok) return framed;

  const compressed = early || (await steps.compress(framed.value.image));
  if (!compressed.ok) return compressed;

  const { image } = compressed.value;
  const boxes = await scoreBoxes(image, framed.value.boxes, steps);
  if (!boxes.ok) return boxes;

  const isPractice = options.practice ?? (original && isPracticeImage(original));
  const wsq = isPractice ? markAsPractice(compressed.value.wsq) : compressed.value.wsq;
  const notices = [
    ...standard.notices,
    ...doubtsAboutScale(standard, apparent.value),
    ...framed.value.notices,
    ...(original && !kept ? [problem('image.recompressed')] : []),
    ...located.value.warnings,
  ];
  return ok({ wsq, image, boxes: boxes.value, notices, doubts: located.value.doubts });
}

/** From an image file to a flat that can be sent. */
export async function prepareFlat({ file, ...options }: FlatRequest): Promise<Result<PreparedFlat>> {
  const standard = await readAt500Ppi(file);
  if (!standard.ok) return standard;
  return prepareImage(standard.value, options, {
    original: standard.value.format === 'wsq' ? file : undefined,
  });
}
