import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { featuresOf } from '../../../../core/imaging/nfiq/features.ts';
import { scoreFeatures } from '../../../../core/imaging/nfiq/nfiq.ts';
import { everyPath } from '../../../native/wsq/support.ts';
import { corpusJson, corpusNames, corpusPath, hasCorpus } from '../../../support/corpus.ts';
import { readGreyPng } from '../../../support/images.ts';

/** NBIS prints no features for an image with too few minutiae. */
const expected = Object.entries<{ nfiq: number; features: number[] | null }>(
  corpusJson('nfiq/expected.json'),
);

const images = new Map(
  corpusNames('nfiq/images', '.png').map((file) => [file, readGreyPng(corpusPath('nfiq/images', file))]),
);

const MAP_FILES = {
  directions: 'direction.txt',
  lowContrast: 'low-contrast.txt',
  lowFlow: 'low-flow.txt',
  highCurvature: 'high-curve.txt',
  quality: 'quality.txt',
} as const;

const stageText = (name: string, file: string) => readFileSync(corpusPath('nfiq/stages', name, file), 'utf8');

function nistMinutiae(name: string) {
  const lines = stageText(name, 'minutiae.txt').matchAll(/(\d+), *(\d+) : *(\d+) : *([\d.]+) :(RIG|BIF)/g);
  return [...lines]
    .map(([, x, y, stepsFromUp, reliability, kind]) => ({
      x: Number(x),
      y: Number(y),
      direction: (450 - Number(stepsFromUp) * 11.25) % 360,
      kind: kind === 'RIG' ? 'ending' : 'bifurcation',
      reliability: expect.closeTo(Number(reliability), 2),
    }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
}

describe.skipIf(!hasCorpus)('against NBIS', () => {
  it('the network gives NIST’s score from NIST’s features', () => {
    const scored = expected.filter(([, { features }]) => features);
    expect(scored.length).toBeGreaterThan(100);
    expect(scored.map(([, { features }]) => scoreFeatures(features!))).toEqual(
      scored.map(([, { nfiq }]) => nfiq),
    );
  });
});

describe.skipIf(!hasCorpus).each(everyPath)('against NBIS, with $simd kernels', ({ extractMinutiae }) => {
  const extractFrom = (file: string) => extractMinutiae(images.get(file)!);

  it.each(expected)('%s has NIST’s features and score', (file, nist) => {
    const features = featuresOf(extractFrom(file));
    const known = nist.features ?? [];
    expect(features.slice(0, known.length)).toEqual(known.map((feature) => expect.closeTo(feature, 5)));
    expect(scoreFeatures(features)).toBe(nist.nfiq);
  });

  it.each(corpusNames('nfiq/stages'))('%s has NIST’s maps, ridges and minutiae', (name) => {
    const { maps, ridges, minutiae } = extractFrom(`${name}.png`);
    for (const [map, file] of Object.entries(MAP_FILES)) {
      const nist = stageText(name, file).trim().split(/\s+/).map(Number);
      expect([...maps[map as keyof typeof MAP_FILES]], map).toEqual(nist);
    }

    const { pixels } = readGreyPng(corpusPath('nfiq/stages', name, 'binarised.png'));
    const wrong = pixels.filter((grey, i) => ridges[i] !== (grey ? 0 : 1));
    expect(wrong.length).toBe(0);

    expect(minutiae).toEqual(nistMinutiae(name));
  });
});
