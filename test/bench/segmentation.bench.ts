import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IMPRESSION_SOURCES } from '../../core/fingers/positions.ts';
import { segmentFlat } from '../../core/imaging/segmentation/segment.ts';
import { corpusSlaps, type Slap } from '../segmentation/slaps.ts';
import { greyPng } from '../support/images.ts';
import { hasPeer, medianTime, runPeer, type Measurement, type Suite } from './suite.ts';

/** Enough that the median comes after the compiler has settled. */
const RUNS = 21;

export const measure: Suite = async (scratch) => {
  const all = corpusSlaps();
  const measurements: Measurement[] = [];
  for (const source of IMPRESSION_SOURCES) {
    const slaps = all.filter((slap) => slap.source === source);
    if (slaps.length === 0) continue;
    const ours =
      (await medianTime(() => slaps.map((slap) => segmentFlat(slap.image, slap)), RUNS)) / slaps.length;
    const peer = hasPeer ? (await timePeer(slaps, scratch)) / slaps.length : undefined;
    measurements.push({ stage: `Segmentation, one ${source} flat`, ours, peer });
  }
  return measurements;
};

/** nfseg takes no raw pixels, so its time includes reading a PNG, besides starting and writing out the fingers. */
function timePeer(slaps: Slap[], scratch: string) {
  const calls = slaps.map(({ name, image, position, source }) => {
    writeFileSync(join(scratch, name), greyPng(image));
    const [adjustThreshold, searchRotations, uncompressed, turnOutput] = [source === 'card' ? 1 : 0, 1, 3, 0];
    return [position, adjustThreshold, searchRotations, uncompressed, turnOutput, name].map(String);
  });
  return medianTime(() => calls.map((args) => runPeer('nfseg', args, scratch)));
}
