import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FingerBox } from '../../../../core/fingers/box.ts';
import { FINGERS_OF } from '../../../../core/fingers/positions.ts';
import { runPeer } from '../../../bench/suite.ts';
import { greyPng } from '../../../support/images.ts';
import type { Slap } from './slaps.ts';

const FINGER_LINE = /sw (\d+) sh (\d+) sx (-?\d+) sy (-?\d+)/g;

/** Saves a flat for nfseg, which takes no raw pixels, and gives the call that segments it. */
export function prepareNfseg({ image, position, source }: Slap, scratch: string, name: string) {
  writeFileSync(join(scratch, name), greyPng(image));
  const [adjustThreshold, searchRotations, uncompressed, turnOutput] = [source === 'card' ? 1 : 0, 1, 3, 0];
  const options = [position, adjustThreshold, searchRotations, uncompressed, turnOutput];
  return () => runPeer('nfseg', [...options.map(String), name], scratch);
}

/** nfseg prints the size and centre of an upright box for every finger of the position, from left to right. */
export function nfsegBoxes(slap: Slap, scratch: string): FingerBox[] {
  const output = prepareNfseg(slap, scratch, 'varied.png')();
  return [...output.matchAll(FINGER_LINE)].map((line, i) => {
    const [width, height, x, y] = line.slice(1).map(Number) as [number, number, number, number];
    return {
      finger: FINGERS_OF[slap.position][i]!,
      left: Math.max(0, x - width / 2),
      right: Math.min(slap.image.width, x + width / 2),
      top: Math.max(0, y - height / 2),
      bottom: Math.min(slap.image.height, y + height / 2),
    };
  });
}
