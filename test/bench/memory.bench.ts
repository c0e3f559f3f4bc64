import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { FINGERS_OF, type Finger } from '../../core/fingers/positions.ts';
import { crop } from '../../core/imaging/image.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import { greyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';
import { startStation, withFlat } from './station.ts';
import type { Measurement, Suite } from './suite.ts';

const ENROLMENTS = Number(process.env.EFCD_ENROLMENTS ?? 1000);
const READINGS = 5;

/** The right thumb and index alone make small flats that still have to be compared. */
const MISSING: Finger[] = [3, 4, 5, 6, ...FINGERS_OF[14]];

function smallFlat(position: 13 | 15) {
  const missing = MISSING.filter((finger) => FINGERS_OF[position].includes(finger));
  const { image, fingers } = synthesiseFlat({ person: 1, position, missing });
  const { left, right, top, bottom } = fingers[0]!;
  const margin = 48;
  const around = { left: left - margin, right: right + margin, top: top - margin, bottom: bottom + margin };
  return { position, missing, source: 'livescan', file: greyPng(crop(image, around)) } as const;
}

/** The resident size takes in the workers and the addon. The heap is the host's alone. */
function memoryInUse(): string {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { rss, heapUsed, external } = process.memoryUsage();
  return `resident ${(rss / 2 ** 20).toFixed(0)} MB, heap ${((heapUsed + external) / 2 ** 20).toFixed(1)} MB`;
}

export const measure: Suite = async (scratch) => {
  const flats = [smallFlat(13), smallFlat(15)];
  const { host, draft: blank, close } = await startStation(scratch);

  async function enrol() {
    const caseId = crypto.randomUUID();
    let draft: typeof blank = {
      ...blank,
      missing: MISSING.map((finger) => ({ finger, reason: 'XX', date: '' })),
    };
    for (const flat of flats) {
      draft = withFlat(draft, valueOf(await host.importFlat({ ...flat, caseId })));
      valueOf(await host.saveDraft({ caseId, draft }));
    }
    valueOf(await host.buildPacket({ caseId }));
  }

  const measurements: Measurement[] = [];
  const batch = Math.ceil(ENROLMENTS / READINGS);
  try {
    for (let done = batch; measurements.length < READINGS; done += batch) {
      const start = performance.now();
      for (let i = 0; i < batch; i++) await enrol();
      const ours = (performance.now() - start) / batch;
      measurements.push({ stage: `An enrolment, up to number ${done} (${memoryInUse()})`, ours });
      console.error(measurements.at(-1)!.stage);
    }
  } finally {
    await close();
  }
  return measurements;
};
