import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMatch } from '../../core/imaging/matching/match.ts';
import { growFinger } from '../../core/imaging/synthetic/master.ts';
import { searchTemplates, similarity, templateOf } from '../../native/template.ts';
import { encodeWsq } from '../../native/wsq.ts';
import { pressFinger } from '../core/imaging/synthetic/press-finger.ts';
import { distort } from '../native/matching/distort.ts';
import { DATABASES, readPrints, type Print } from '../native/matching/fvc.ts';
import { valueOf } from '../support/results.ts';
import { hasPeer, medianTime, runPeer, type Measurement, type Suite } from './suite.ts';

/** MINDTCT reads no plain format. At this many bits a pixel, WSQ loses next to nothing. */
const BITRATE = 6;

/** EFCD_FVC names the folder that holds FVC2002's DB1_B to DB4_B. */
export const measure: Suite = async (scratch) => {
  const folder = process.env.EFCD_FVC;
  if (!folder) return compareAll('synthetic prints', syntheticPrints(), scratch);
  const measurements: Measurement[] = [];
  for (const name of DATABASES) {
    measurements.push(...(await compareAll(name, await readPrints(join(folder, name)), scratch)));
  }
  const bent = (await readPrints(join(folder, 'DB1_B'))).map(({ finger, image }, index) => ({
    finger,
    image: distort(image, 137 * index, 8, 2.4 * index),
  }));
  return [...measurements, ...(await compareAll('DB1_B turned and bent', bent, scratch))];
};

function syntheticPrints(): Print[] {
  return [1, 2, 3, 4, 5, 6].flatMap((person) => {
    const master = growFinger(person, 2);
    return [0, 1, 2, 3].map((attempt) => ({
      finger: `${person}`,
      image: pressFinger(master, { attempt }).image,
    }));
  });
}

const pairsOf = <T>(items: T[]) =>
  items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b] as const));

function timed<T>(work: () => T[]) {
  const start = performance.now();
  const results = work();
  return { results, each: (performance.now() - start) / results.length };
}

async function compareAll(name: string, prints: Print[], scratch: string): Promise<Measurement[]> {
  const same = pairsOf(prints).map(([a, b]) => a.finger === b.finger);
  const templates = timed(() => prints.map(({ image }) => templateOf(image)));
  const scores = timed(() => pairsOf(templates.results).map(([a, b]) => similarity(a, b)));
  const peer = hasPeer ? await compareWithPeer(prints, scratch) : undefined;

  const search = (isThorough: boolean) =>
    searchTemplates(templates.results, templates.results, { isThorough });
  const perThousand = async (isThorough: boolean) =>
    (1000 * (await medianTime(() => search(isThorough), 3))) / prints.length ** 2;
  const screened = (await search(false)).flatMap((row, index) => [...row.subarray(index + 1)]);

  const errors = (genuine: boolean, results = scores.results) => {
    const ofKind = results.filter((_, index) => same[index] === genuine);
    return `${ofKind.filter((score) => isMatch(score) !== genuine).length} of ${ofKind.length}`;
  };
  console.log(
    `${name}: equal error rate ${equalErrorRate(scores.results, same)}` +
      (peer ? `, NBIS ${equalErrorRate(peer.scores.results, same)}` : '') +
      `; false matches ${errors(false)}, false non-matches ${errors(true)}` +
      `; screened, ${errors(false, screened)} and ${errors(true, screened)}`,
  );
  const bozorth = peer && 1000 * peer.scores.each;
  return [
    { stage: `Template, ${name}`, ours: templates.each, peer: peer?.templates.each },
    { stage: `1,000 comparisons one by one, ${name}`, ours: 1000 * scores.each, peer: bozorth },
    { stage: `1,000 in a search, ${name}`, ours: await perThousand(true), peer: bozorth },
    { stage: `1,000 in a screened search, ${name}`, ours: await perThousand(false), peer: bozorth },
  ];
}

async function compareWithPeer(prints: Print[], scratch: string) {
  for (const [index, { image }] of prints.entries()) {
    writeFileSync(join(scratch, `${index}.wsq`), valueOf(await encodeWsq(image, { bitrate: BITRATE })));
  }
  const templates = timed(() =>
    prints.map((_, index) => runPeer('mindtct', [`${index}.wsq`, `${index}`], scratch)),
  );
  const mates = pairsOf(prints.map((_, index) => `${index}.xyt\n`));
  writeFileSync(join(scratch, 'mates.lis'), mates.flat().join(''));
  const scores = timed(() =>
    runPeer('bozorth3', ['-A', `maxfiles=${2 * mates.length}`, '-M', 'mates.lis'], scratch)
      .trim()
      .split('\n')
      .map(Number),
  );
  return { templates, scores };
}

/** The mean of the two error rates, at the threshold where they are closest. */
function equalErrorRate(scores: number[], same: boolean[]): string {
  const genuine = scores.filter((_, index) => same[index]);
  const impostor = scores.filter((_, index) => !same[index]);
  const rates = [...new Set(scores)].map((threshold) => {
    const missed = genuine.filter((score) => score < threshold).length / genuine.length;
    const accepted = impostor.filter((score) => score >= threshold).length / impostor.length;
    return { gap: Math.abs(missed - accepted), mean: (missed + accepted) / 2 };
  });
  return `${(100 * rates.sort((a, b) => a.gap - b.gap)[0]!.mean).toFixed(2)}%`;
}
