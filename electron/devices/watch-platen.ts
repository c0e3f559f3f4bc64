import { isDeepStrictEqual } from 'node:util';
import { forPreview } from '../../core/imaging/capture/frame.ts';
import type { FrameReading } from '../../core/imaging/capture/judge.ts';
import type { Preview } from '../../core/imaging/capture/preview.ts';
import { advance, awaitHand } from '../../core/imaging/capture/steadiness.ts';
import { isSamePicture } from '../../core/imaging/image.ts';
import type { CaptureContext } from './capture-context.ts';
import type { Acquisition, Frame } from './scanner.ts';

/** Advice cannot be followed faster, and a hand is still judged four times while it holds still. */
const BETWEEN_JUDGEMENTS_MS = 100;

/**
 * Shows every new picture at once, with the latest verdict. A picture that has not changed is not judged
 * again, and is shown again only with a new verdict.
 */
export function watchPlaten(capture: CaptureContext): {
  onPreview: Acquisition['onPreview'];
  stop: () => void;
} {
  const { request, scanner, imaging, occupied } = capture;
  const { position, missing, auto } = request;
  let progress = awaitHand(request, occupied.has(scanner.info.id));
  let boxes: Preview['boxes'] = [];
  let latest: { frame: Frame; preview: Frame } | undefined;
  let judged: { preview: Frame; reading: FrameReading } | undefined;
  let shown: Preview | undefined;
  let nextJudgement = 0;
  let isStopped = false;

  function heed(reading: FrameReading, arrival: number): void {
    if (reading.fingers.length !== boxes.length) capture.stayAwake();
    boxes = reading.fingers.map(({ box }) => box);
    progress = advance(progress, reading, arrival, request);
    if (!progress.mustLift) occupied.delete(scanner.info.id);
    if (auto && progress.readiness === 1) capture.pullTrigger();
  }

  async function judge(preview: Frame, arrival: number): Promise<void> {
    nextJudgement = Infinity;
    judged = undefined;
    const reading = await imaging.judgePreview({ preview, position, missing });
    nextJudgement = arrival + BETWEEN_JUDGEMENTS_MS;
    if (!reading.ok || isStopped) return;
    judged = { preview, reading: reading.value };
    heed(reading.value, arrival);
  }

  function show({ image }: Frame): void {
    const preview = { image, boxes, coaching: progress.coaching, readiness: progress.readiness };
    if (image === shown?.image && isDeepStrictEqual(preview, shown)) return;
    shown = preview;
    capture.show(preview);
  }

  return {
    onPreview(frame) {
      const arrival = performance.now();
      if (!latest || !isSamePicture(latest.frame.image, frame.image))
        latest = { frame, preview: forPreview(frame) };
      const { preview } = latest;
      show(preview);
      if (judged?.preview === preview) heed(judged.reading, arrival);
      else if (arrival >= nextJudgement) void judge(preview, arrival);
    },
    stop: () => void (isStopped = true),
  };
}
