import { join } from 'node:path';
import { crop, PPI } from '../../core/imaging/image.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import { valueOf } from '../support/results.ts';
import { measureLongTasks } from './long-tasks.ts';
import { startPool } from './station.ts';
import { timesOf, type Measurement, type Suite } from './suite.ts';

function captureOf(position: 13 | 14) {
  const frame = { image: synthesiseFlat({ person: 1, position }).image, ppi: PPI };
  return { frame, position, source: 'livescan', missing: [] } as const;
}

async function measurePool(pool: ImagingService): Promise<Measurement[]> {
  const [right, left] = [captureOf(13), captureOf(14)];
  const { image } = right.frame;
  await pool.judgePreview({ ...right, preview: right.frame });
  // As long as a hand takes to land and hold still.
  await new Promise((resume) => setTimeout(resume, 1000));
  const start = performance.now();
  const flat = valueOf(await pool.prepareFrame(right));
  const first = performance.now() - start;

  const earlier = valueOf(await pool.takeTemplates(valueOf(await pool.prepareFrame(left))));
  const fingers = flat.boxes.map((box) => ({ finger: box.finger, image: crop(flat.image, box) }));
  async function compare() {
    const taken = await Promise.all(fingers.map(pool.takeFingerTemplate));
    const others = [{ imageId: '', fingers: earlier }];
    valueOf(await pool.compareFingers({ fingers: taken.flatMap(valueOf), others }));
  }
  const standard = { image, scale: { x: 1, y: 1 }, inputSize: image, notices: [] };
  const options = { position: 13, source: 'livescan', missing: [] } as const;
  return [
    { stage: 'A station’s first capture: to boxes, scores and WSQ', ours: first },
    ...(await timesOf('A captured flat: to boxes, scores and WSQ', () => pool.prepareFrame(right))),
    ...(await timesOf('Of which: find and check the fingers', () =>
      pool.locateFingers({ standard, options }),
    )),
    ...(await timesOf('Of which: compress and decode', () => pool.compress(image))),
    ...(await timesOf('Of which: measure the ridge spacing', () => pool.measureResolution(image))),
    ...(await timesOf('Of which: score four fingers', () =>
      Promise.all(fingers.map((finger) => pool.scoreFinger(finger.image))),
    )),
    ...(await timesOf('Then: compare it with the other hand', compare)),
  ];
}

export const measure: Suite = async (scratch) => {
  const pool = await startPool();
  const inPool = await measurePool(pool).finally(pool.close);
  return [...inPool, ...(await measureLongTasks(join(scratch, 'data')))];
};
