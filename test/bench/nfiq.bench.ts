import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GreyImage } from '../../core/imaging/image.ts';
import { nfiq } from '../../core/imaging/nfiq/nfiq.ts';
import { corpusNames, corpusPath } from '../support/corpus.ts';
import { readGreyPng } from '../support/images.ts';
import { hasPeer, medianTime, runPeer, type Suite } from './suite.ts';

/** One image in this many keeps the run short and still takes in every source and kind of damage. */
const SAMPLING = 3;

/** In pixels. NBIS refuses raw images with a shorter side. */
const MIN_SIDE = 256;

const RUNS = 3;

export const measure: Suite = async (scratch) => {
  const fingers = corpusNames('nfiq/images', '.png')
    .filter((_, index) => index % SAMPLING === 0)
    .map((name) => readGreyPng(corpusPath('nfiq/images', name)))
    .filter(({ width, height }) => Math.min(width, height) >= MIN_SIDE);
  if (fingers.length === 0) return [];

  const ours = (await medianTime(() => fingers.map((finger) => nfiq(finger)), RUNS)) / fingers.length;
  const peer = hasPeer ? (await timePeer(fingers, scratch)) / fingers.length : undefined;
  return [{ stage: 'NFIQ, one finger', ours, peer }];
};

/** NBIS is given raw pixels, so that it is not timed decoding PNG. Its time includes starting its process. */
function timePeer(fingers: GreyImage[], scratch: string) {
  const calls = fingers.map(({ width, height, pixels }, index) => {
    const path = join(scratch, `finger-${index}.raw`);
    writeFileSync(path, pixels);
    return ['-raw', `${width},${height},8`, path];
  });
  return medianTime(() => calls.map((args) => runPeer('nfiq', args)), RUNS);
}
