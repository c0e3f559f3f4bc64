import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GreyImage } from '../../core/imaging/image.ts';
import { nfiq } from '../../native/nfiq.ts';
import { DATABASES, readPrints } from '../native/matching/fvc.ts';
import { corpusNames, corpusPath } from '../support/corpus.ts';
import { readGreyPng } from '../support/images.ts';
import { hasPeer, medianTime, runPeer, timePeer, type Suite } from './suite.ts';

/** One image in this many keeps the run short and still takes in every source and kind of damage. */
const SAMPLING = 3;

/** In pixels. NBIS refuses raw images with a shorter side. */
const MIN_SIDE = 256;

const RUNS = 3;

export const measure: Suite = async (scratch) => {
  if (hasPeer && process.env.EFCD_FVC) await printAgreement(process.env.EFCD_FVC, scratch);
  const fingers = corpusNames('nfiq/images', '.png')
    .filter((_, index) => index % SAMPLING === 0)
    .map((name) => readGreyPng(corpusPath('nfiq/images', name)))
    .filter(({ width, height }) => Math.min(width, height) >= MIN_SIDE);
  if (fingers.length === 0) return [];

  const ours = (await medianTime(() => fingers.map((finger) => nfiq(finger)), RUNS)) / fingers.length;
  const calls = fingers.map((finger, index) => peerArguments(finger, join(scratch, `finger-${index}.raw`)));
  return [{ stage: 'NFIQ, one finger', ours, ...(await timePeer('nfiq', calls)) }];
};

/** NBIS is given raw pixels, so that it is not timed decoding PNG. */
function peerArguments({ width, height, pixels }: GreyImage, path: string) {
  writeFileSync(path, pixels);
  return ['-raw', `${width},${height},8`, path];
}

/** `folder` holds FVC2002's DB1_B to DB4_B. */
async function printAgreement(folder: string, scratch: string) {
  for (const name of DATABASES) {
    const prints = await readPrints(join(folder, name));
    const same = prints.filter(
      ({ image }) =>
        nfiq(image) === Number(runPeer('nfiq', peerArguments(image, join(scratch, 'print.raw')))),
    );
    console.log(`NFIQ on ${name}: ${same.length} of ${prints.length} scores are the same as NBIS's.`);
  }
}
