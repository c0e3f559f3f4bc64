import type { CaptureRequest } from '../../core/contract/devices.ts';
import type { Equipment } from '../../core/devices/devices.ts';
import { fail, ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import { whenAborted } from './aborted.ts';
import type { CaptureContext } from './capture-context.ts';
import { createPreviewFeed, type PreviewFeed } from './preview-feed.ts';
import type { Scanner } from './scanner.ts';
import { takeFingerByFinger, takeWholeFlat } from './take.ts';

interface Captured {
  readonly flat: PreparedFlat;
  readonly equipment: Equipment;
}

/** One capture, from the request to the prepared flat. */
export interface Capture {
  readonly request: CaptureRequest;
  /** Settles only once the scanner is free again. */
  readonly outcome: Promise<Result<Captured>>;
  readonly nextPreview: PreviewFeed['next'];
  readonly trigger: () => void;
  readonly cancel: () => void;
}

interface Surroundings extends Pick<CaptureContext, 'imaging' | 'occupied'> {
  /** How long to wait with no finger coming or going. */
  readonly timeLimitMs: number;
}

/** It can be watched, triggered and cancelled at once, while its scanner is still being sought. */
export function startCapture(
  request: CaptureRequest,
  sought: Promise<Result<Scanner>>,
  { timeLimitMs, ...surroundings }: Surroundings,
): Capture {
  const feed = createPreviewFeed();
  const ending = new AbortController();
  const { signal } = ending;
  const cancel = (): void => ending.abort(problem('device.cancelled'));
  const timeLimit = setTimeout(() => ending.abort(problem('device.timed-out')), timeLimitMs);
  const stayAwake = (): void => void timeLimit.refresh();
  let pullTrigger!: () => void;
  const trigger = new Promise<void>((resolve) => (pullTrigger = resolve));
  void whenAborted(signal).then(feed.end);

  async function take(): Promise<Result<Captured>> {
    const found = await sought;
    if (!found.ok) return found;
    if (signal.aborted) return fail('device.cancelled');
    const scanner = found.value;
    const { takes, equipment } = scanner.info;
    const capture = {
      ...surroundings,
      request,
      scanner,
      signal,
      trigger,
      pullTrigger,
      stayAwake,
      show: feed.show,
    };
    const flat = await (takes === 'flats' ? takeWholeFlat(capture) : takeFingerByFinger(capture));
    if (flat.ok) return ok({ flat: flat.value, equipment });
    return flat.error.code === 'image.blank' ? fail('device.nothing-on-platen') : flat;
  }

  const outcome = take()
    .then((taken): Result<Captured> =>
      signal.aborted ? { ok: false, error: signal.reason as Problem } : taken,
    )
    .finally(() => {
      clearTimeout(timeLimit);
      feed.end();
    });
  return { request, outcome, nextPreview: feed.next, trigger: pullTrigger, cancel };
}
