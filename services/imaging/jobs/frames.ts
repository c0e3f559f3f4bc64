import type { Finger } from '../../../core/fingers/positions.ts';
import type { Frame } from '../../../core/imaging/capture/frame.ts';
import { judgeFrame, type FrameReading, type WantedFlat } from '../../../core/imaging/capture/judge.ts';
import { sideBySide, type FingerImage } from '../../../core/imaging/capture/side-by-side.ts';
import { takenTwice } from '../../../core/imaging/capture/taken-twice.ts';
import { PPI } from '../../../core/imaging/image.ts';
import { synthesiseFlat, type FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import { growFinger, type Master } from '../../../core/imaging/synthetic/master.ts';
import { ok, type Result } from '../../../core/result.ts';
import { similarity, templateOf } from '../../../native/template.ts';
import { prepareImage, type PreparedFlat, type Steps } from '../prepare-flat.ts';
import { to500Ppi, type StandardImage } from '../standardise.ts';
import type { FlatOptions } from '../steps.ts';

export function judgePreview({
  preview,
  ...wanted
}: WantedFlat & { preview: Frame }): Promise<Result<FrameReading>> {
  return Promise.resolve(ok(judgeFrame(preview, wanted)));
}

const standardise = ({ image, ppi }: Frame): Result<StandardImage> => to500Ppi(image, { x: ppi, y: ppi });

export async function prepareFrame(
  { frame, ...options }: FlatOptions & { frame: Frame },
  steps?: Steps,
): Promise<Result<PreparedFlat>> {
  const standard = standardise(frame);
  return standard.ok ? prepareImage(standard.value, options, { steps }) : standard;
}

/** One flat from a single-finger reader's frames. */
export async function prepareFingers({
  frames,
  ...options
}: FlatOptions & { frames: readonly (Frame & { finger: Finger })[] }): Promise<Result<PreparedFlat>> {
  const fingers: FingerImage[] = [];
  for (const frame of frames) {
    const standard = standardise(frame);
    if (!standard.ok) return standard;
    fingers.push({ finger: frame.finger, image: standard.value.image });
  }
  const { image, boxes } = sideBySide(fingers);
  const flat = await prepareFrame({ ...options, frame: { image, ppi: PPI }, segments: boxes });
  // These fingers never lay together, so their shape says nothing about the hand.
  return flat.ok ? ok({ ...flat.value, doubts: takenTwice(fingers, templateOf, similarity) }) : flat;
}

export function growPracticeFinger({
  person,
  finger,
}: Pick<Master, 'person' | 'finger'>): Promise<Result<Master>> {
  return Promise.resolve(ok(growFinger(person, finger)));
}

export function pressPracticeHand({
  masters,
  ...recipe
}: FlatRecipe & { masters: readonly Master[] }): Promise<Result<Frame>> {
  const { image } = synthesiseFlat(recipe, masters);
  return Promise.resolve(ok({ image, ppi: PPI / (recipe.reduction ?? 1) }));
}
