import { useEffect, useEffectEvent, useState } from 'react';
import type { CaptureRequest } from '../../../core/contract/devices.ts';
import type { Preview } from '../../../core/imaging/capture/preview.ts';
import { isSamePicture } from '../../../core/imaging/image.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';

/** Asks the host for the capture and deals with its image. Gives the reason if there is none. */
export type RunCapture = (request: CaptureRequest, signal: AbortSignal) => Promise<Problem | undefined>;

interface Capture {
  readonly preview?: Preview;
  readonly failure?: Problem;
  readonly trigger: () => void;
}

/** How long to wait before asking again when no frame was ready. */
const PAUSE_MS = 40;

/** The next frame is asked for only once the last has been given, so none can pile up. */
async function followPreviews(
  captureId: string,
  signal: AbortSignal,
  show: (preview: Preview) => void,
): Promise<void> {
  let drawn: Preview['image'] | undefined;
  while (!signal.aborted) {
    const preview = await host.nextPreview({ captureId });
    if (signal.aborted) return;
    if (preview.ok && preview.value) {
      // An unchanged image keeps its object, so that the canvas is not drawn again.
      if (!drawn || !isSamePicture(drawn, preview.value.image)) drawn = preview.value.image;
      show({ ...preview.value, image: drawn });
    } else await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  }
}

/** One capture, from the moment its component appears until it goes. */
export function useCapture(request: Omit<CaptureRequest, 'captureId'>, run: RunCapture): Capture {
  const [state, setState] = useState<Omit<Capture, 'trigger'> & { captureId?: string }>({});
  const start = useEffectEvent((captureId: string, signal: AbortSignal) =>
    run({ ...request, captureId }, signal),
  );

  useEffect(() => {
    const captureId = crypto.randomUUID();
    const running = new AbortController();
    void start(captureId, running.signal).then((failure) => {
      if (failure && !running.signal.aborted) setState({ failure });
      running.abort();
    });
    void followPreviews(captureId, running.signal, (preview) => setState({ captureId, preview }));
    return () => {
      running.abort();
      void host.cancelCapture({ captureId });
    };
  }, []);

  const { captureId, ...shown } = state;
  return { ...shown, trigger: () => void (captureId && host.triggerCapture({ captureId })) };
}
