import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { forPreview } from '../../core/capture/frame.ts';
import { judgeFrame } from '../../core/capture/judge.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import { startDevices, type Devices } from '../../electron/devices/hub.ts';
import { createPracticeDriver } from '../../electron/devices/practice/driver.ts';
import { startImagingPool } from '../../electron/imaging/pool.ts';
import { medianTime, type Measurement, type Suite } from './suite.ts';

const wanted = { position: 13, missing: [] } as const;
const RUNS = 5;

/** As deep in dist as the product's, so that it finds the addon and the packages. */
async function buildWorker(): Promise<URL> {
  const outDir = resolve('dist/bench-worker');
  await build({ configFile: false, logLevel: 'warn', build: { ssr: 'electron/imaging/worker.ts', outDir } });
  return pathToFileURL(resolve(outDir, 'worker.js'));
}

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
  return { frame: times.at(-1)! / times.length, taken: times.at(-1)!, prepared: performance.now() - start };
}

async function measureLive(): Promise<Measurement[]> {
  const imaging = startImagingPool(await buildWorker());
  const drivers = () => ({ scanners: [createPracticeDriver(imaging)], accessories: [] });
  const devices = startDevices({ imaging, drivers });
  // The first grows the fingers.
  await watchCapture(devices);
  const runs: Awaited<ReturnType<typeof watchCapture>>[] = [];
  while (runs.length < RUNS) runs.push(await watchCapture(devices));
  await devices.close();
  await imaging.close();
  const median = (key: keyof (typeof runs)[number]) =>
    runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]!;
  return [
    { stage: 'Practice scanner: between previews (15 a second is 66.7)', ours: median('frame') },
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
