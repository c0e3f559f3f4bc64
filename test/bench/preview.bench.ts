import { forPreview } from '../../core/imaging/capture/frame.ts';
import { judgeFrame } from '../../core/imaging/capture/judge.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import { ok } from '../../core/result.ts';
import { whenAborted } from '../../electron/devices/aborted.ts';
import { startCapture } from '../../electron/devices/capture.ts';
import { startDevices, type Devices } from '../../electron/devices/hub.ts';
import { createPracticeDriver } from '../../electron/devices/practice/driver.ts';
import type { Scanner } from '../../electron/devices/scanner.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import { valueOf } from '../support/results.ts';
import { startPool } from './station.ts';
import { medianTime, type Measurement, type Suite } from './suite.ts';

const wanted = { position: 13, missing: [] } as const;
const RUNS = 5;
const STREAM_FRAMES = 50;

/** Watches one auto-capture as the page does, up to the last frame. */
async function watchCapture(devices: Devices) {
  const start = performance.now();
  const request = { ...wanted, captureId: 'bench', scannerId: 'practice', auto: true };
  const outcome = devices.capture(request, 'training');
  const { nextPreview } = devices.find(request.captureId)!;
  const times: number[] = [];
  while (await nextPreview()) times.push(performance.now() - start);
  const captured = await outcome;
  if (!captured.ok) throw new Error(captured.error.code);
  return { taken: times.at(-1)!, prepared: performance.now() - start };
}

/** A real sensor's noise makes every frame new. */
async function timeBetweenPreviews(imaging: ImagingService): Promise<number> {
  const frames = [1, 1.01].map((pressure) => ({
    image: synthesiseFlat({ ...wanted, person: 1, pressure }).image,
    ppi: 500,
  }));
  const [practice] = valueOf(await createPracticeDriver(imaging).discover());
  const acquire: Scanner['acquire'] = ({ onPreview, signal }) => {
    const camera = setInterval(() => onPreview(frames.reverse()[0]!), 40);
    return whenAborted(signal).finally(() => clearInterval(camera));
  };
  const capture = startCapture(
    { ...wanted, captureId: 'bench', scannerId: 'practice', auto: false },
    Promise.resolve(ok({ ...practice!, acquire })),
    { imaging, occupied: new Set(), timeLimitMs: 60_000 },
  );
  const start = performance.now();
  for (let seen = 0; seen < STREAM_FRAMES; seen++) await capture.nextPreview();
  capture.cancel();
  return (performance.now() - start) / STREAM_FRAMES;
}

async function measureLive(): Promise<Measurement[]> {
  const imaging = await startPool();
  const drivers = () => ({ scanners: [createPracticeDriver(imaging)], accessories: [] });
  const devices = startDevices({ imaging, drivers });
  // The first grows the fingers.
  await watchCapture(devices);
  const runs: Awaited<ReturnType<typeof watchCapture>>[] = [];
  while (runs.length < RUNS) runs.push(await watchCapture(devices));
  await devices.close();
  const frame = await timeBetweenPreviews(imaging);
  await imaging.close();
  const median = (key: keyof (typeof runs)[number]) =>
    runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]!;
  return [
    { stage: 'A changing 25-frame stream: between previews (15 a second is 66.7)', ours: frame },
    { stage: 'Practice scanner: from start to auto-capture', ours: median('taken') },
    { stage: 'Practice scanner: from start to a scored flat', ours: median('prepared') },
  ];
}

export const measure: Suite = async () => {
  const frame = { image: synthesiseFlat({ ...wanted, person: 1 }).image, ppi: 500 };
  const preview = forPreview(frame);
  return [
    { stage: 'Reduce a 1600 × 1500 live frame', ours: await medianTime(() => forPreview(frame), 15) },
    { stage: 'Judge a live frame', ours: await medianTime(() => judgeFrame(preview, wanted), 15) },
    ...(await measureLive()),
  ];
};
