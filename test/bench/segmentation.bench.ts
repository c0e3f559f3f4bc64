import { IMPRESSION_SOURCES } from '../../core/fingers/positions.ts';
import { segmentFlat } from '../../core/imaging/segmentation/segment.ts';
import { nfsegBoxes, prepareNfseg } from '../core/imaging/segmentation/nfseg.ts';
import { corpusSlaps, missedLabels, type Slap } from '../core/imaging/segmentation/slaps.ts';
import { Tally } from '../core/imaging/segmentation/tally.ts';
import { onSheet, VARIATION_NAMES, vary } from '../core/imaging/segmentation/variations.ts';
import { hasPeer, medianTime, type Measurement, type Suite } from './suite.ts';

/** Enough that the median comes after the compiler has settled. */
const RUNS = 11;
/** Neither the tests nor any tuning use this seed. */
const SEED = 1001;

export const measure: Suite = async (scratch) => {
  const all = corpusSlaps();
  const measurements: Measurement[] = [];
  for (const source of IMPRESSION_SOURCES) {
    const slaps = all.filter((slap) => slap.source === source);
    if (slaps.length === 0) continue;
    printAccuracy(source, slaps, scratch);
    measurements.push({ stage: `Segmentation, one ${source} flat`, ...(await timeEach(slaps, scratch)) });
  }
  const [slap] = all.filter(({ source }) => source === 'livescan');
  return slap ? [...measurements, ...(await timeByArea(slap))] : measurements;
};

/** nfseg's time includes starting, reading a PNG and writing out the fingers. */
async function timeEach(slaps: Slap[], scratch: string) {
  const ours = await medianTime(() => slaps.map((slap) => segmentFlat(slap.image, slap)), RUNS);
  if (!hasPeer) return { ours: ours / slaps.length };
  const calls = slaps.map((slap) => prepareNfseg(slap, scratch, slap.name));
  const peer = await medianTime(() => calls.map((call) => call()), 3);
  return { ours: ours / slaps.length, peer: peer / slaps.length };
}

async function timeByArea(slap: Slap): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const times of [1, 10]) {
    const scaled = (side: number) => Math.round(side * Math.sqrt(times));
    const { image } = onSheet(slap, scaled(slap.image.width), scaled(slap.image.height), 0, 0);
    const ours = await medianTime(() => segmentFlat(image, slap));
    measurements.push({ stage: `Segmentation, ${image.width} × ${image.height}`, ours });
  }
  return measurements;
}

/** nfseg is slow, so it sees each flat as it is and in every third variation, staggered from flat to flat. */
function printAccuracy(source: string, slaps: Slap[], scratch: string) {
  const [ours, oursOnShared, peer] = [new Tally(), new Tally(), new Tally()];
  for (const [i, slap] of slaps.entries()) {
    for (const [j, variation] of [undefined, ...VARIATION_NAMES].entries()) {
      const varied = variation ? vary(slap, variation, SEED) : slap;
      const { fingers, warnings } = segmentFlat(varied.image, varied);
      const misses = missedLabels(varied, fingers).length;
      ours.add(varied, misses, warnings.length > 0);
      if (!hasPeer || (variation && (i + j) % 3 > 0)) continue;
      oursOnShared.add(varied, misses);
      peer.add(varied, missedLabels(varied, nfsegBoxes(varied, scratch)).length);
    }
  }
  console.log(
    `Segmentation, ${source}: ${ours.describeBoxes()} within tolerance; ${ours.describeWarnings()}`,
  );
  if (hasPeer)
    console.log(`  On the same flats: efcd ${oursOnShared.describeBoxes()}, nfseg ${peer.describeBoxes()}`);
}
