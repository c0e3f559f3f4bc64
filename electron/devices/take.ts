import type { CaptureRequest } from '../../core/contract/devices.ts';
import { expectedFingers, type Finger } from '../../core/fingers/positions.ts';
import { forPreview } from '../../core/imaging/capture/frame.ts';
import type { Preview } from '../../core/imaging/capture/preview.ts';
import { sideBySide } from '../../core/imaging/capture/side-by-side.ts';
import { blankImage } from '../../core/imaging/image.ts';
import { problem, type Result } from '../../core/result.ts';
import type { FlatOptions, PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import { isForPracticeOnly } from './ranking.ts';
import type { Acquisition, Frame, Scanner } from './scanner.ts';
import { watchPlaten } from './watch-platen.ts';

/** What taking a flat needs from the capture that it belongs to. */
export interface Taking extends Pick<Acquisition, 'trigger' | 'signal'> {
  readonly request: CaptureRequest;
  readonly scanner: Scanner;
  readonly imaging: ImagingService;
  /** The ids of the scanners whose platen has not been seen empty since they last gave an image. */
  readonly occupied: Set<string>;
  readonly pullTrigger: () => void;
  readonly show: (preview: Preview) => void;
  /** Starts the time limit again. */
  readonly stayAwake: () => void;
}

function optionsFor({ request: { position, missing }, scanner }: Taking): FlatOptions {
  return {
    position,
    missing,
    source: 'livescan',
    ...(isForPracticeOnly(scanner.info) && { practice: true }),
  };
}

export async function takeWholeFlat(taking: Taking): Promise<Result<PreparedFlat>> {
  const { request, scanner, trigger, signal } = taking;
  const { position, missing, practice } = request;
  const { onPreview, stop } = watchPlaten(taking);
  const fingers = expectedFingers(position, missing);
  const frame = await scanner.acquire({ position, fingers, practice, onPreview, trigger, signal });
  stop();
  if (!frame.ok) return frame;
  taking.occupied.add(scanner.info.id);
  taking.stayAwake();
  return taking.imaging.prepareFrame({ ...optionsFor(taking), frame: frame.value });
}

/** Stands in the preview for a finger that is yet to come. */
const EMPTY_WINDOW = blankImage(140, 180);

export async function takeFingerByFinger(taking: Taking): Promise<Result<PreparedFlat>> {
  const { request, scanner, trigger, signal } = taking;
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
    taking.show({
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
    taking.stayAwake();
  }
  return taking.imaging.prepareFingers({ ...optionsFor(taking), frames });
}
