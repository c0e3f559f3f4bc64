import { expectedFingers, type Finger } from '../../core/fingers/positions.ts';
import { forPreview } from '../../core/imaging/capture/frame.ts';
import { sideBySide } from '../../core/imaging/capture/side-by-side.ts';
import { blankImage } from '../../core/imaging/image.ts';
import { problem, type Result } from '../../core/result.ts';
import type { PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import type { FlatOptions } from '../../services/imaging/steps.ts';
import type { CaptureContext } from './capture-context.ts';
import { isForPracticeOnly } from './ranking.ts';
import type { Frame } from './scanner.ts';
import { watchPlaten } from './watch-platen.ts';

function optionsFor({ request: { position, missing }, scanner }: CaptureContext): FlatOptions {
  return {
    position,
    missing,
    source: 'livescan',
    ...(isForPracticeOnly(scanner.info) && { practice: true }),
  };
}

export async function takeWholeFlat(capture: CaptureContext): Promise<Result<PreparedFlat>> {
  const { request, scanner, trigger, signal } = capture;
  const { position, missing, practice } = request;
  const { onPreview, stop } = watchPlaten(capture);
  const fingers = expectedFingers(position, missing);
  const frame = await scanner.acquire({ position, fingers, practice, onPreview, trigger, signal });
  stop();
  if (!frame.ok) return frame;
  capture.occupied.add(scanner.info.id);
  capture.stayAwake();
  return capture.imaging.prepareFrame({ ...optionsFor(capture), frame: frame.value });
}

/** Stands in the preview for a finger that is yet to come. */
const EMPTY_WINDOW = blankImage(140, 180);

export async function takeFingerByFinger(capture: CaptureContext): Promise<Result<PreparedFlat>> {
  const { request, scanner, trigger, signal } = capture;
  const { position, missing } = request;
  const fingers = expectedFingers(position, missing);
  const frames: (Frame & { finger: Finger })[] = [];

  for (const finger of fingers) {
    const { image, boxes } = sideBySide(
      fingers.map((each, i) => ({
        finger: each,
        image: frames[i] ? forPreview(frames[i]).image : EMPTY_WINDOW,
      })),
    );
    capture.show({
      image,
      boxes: boxes.slice(0, frames.length),
      coaching: problem(frames.length === 0 ? 'coaching.place-finger' : 'coaching.next-finger', { finger }),
      readiness: frames.length / fingers.length,
      awaiting: finger,
    });
    const frame = await scanner.acquire({
      position,
      fingers: [finger],
      onPreview: () => {},
      trigger,
      signal,
    });
    if (!frame.ok) return frame;
    frames.push({ ...frame.value, finger });
    capture.stayAwake();
  }
  return capture.imaging.prepareFingers({ ...optionsFor(capture), frames });
}
