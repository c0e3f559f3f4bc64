import { writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { PPI, type GreyImage } from '../../core/imaging/image.ts';
import type { WsqTarget } from '../../native/addon.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { corpusNames, corpusPath } from '../support/corpus.ts';
import { readGreyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';
import { medianTime, timePeer, type Suite } from './suite.ts';

export const BITRATE = 0.75;

const RUNS = 15;

export const corpusFlats = () =>
  corpusNames('slaps', '.png').map((file) => ({
    name: parse(file).name,
    image: readGreyPng(corpusPath('slaps', file)),
  }));

/** Leaves raw pixels in `folder`, and gives the arguments with which cwsq compresses them. */
export function prepareCwsq(folder: string, name: string, { width, height, pixels }: GreyImage) {
  writeFileSync(join(folder, `${name}.raw`), pixels);
  return [String(BITRATE), 'wsq', `${name}.raw`, '-raw_in', `${width},${height},8,${PPI}`];
}

export const dwsqArguments = (name: string) => ['out', `${name}.wsq`, '-raw_out'];

/** In CPU time and in turns, so that a busy moment cannot pass for the worst flat. */
async function costOfRateControl(image: GreyImage) {
  const total = [0, 0];
  for (let run = 0; run < RUNS; run++) {
    for (const [index, target] of [{ bitrate: BITRATE }, { ratio: 15 }].entries()) {
      const start = process.cpuUsage();
      valueOf(await encodeWsq(image, target));
      const { user, system } = process.cpuUsage(start);
      total[index]! += user + system;
    }
  }
  return total[1]! / total[0]!;
}

/** One call after another, so that only one core works. */
async function timeFlat(image: GreyImage) {
  const encode = async (target: WsqTarget) => valueOf(await encodeWsq(image, target));
  const file = await encode({ bitrate: BITRATE });
  return {
    fixed: await medianTime(() => encode({ bitrate: BITRATE }), RUNS),
    controlled: await medianTime(() => encode({ ratio: 15 }), RUNS),
    cost: await costOfRateControl(image),
    decode: await medianTime(async () => valueOf(await decodeWsq(file)), RUNS),
  };
}

type Times = Awaited<ReturnType<typeof timeFlat>>;

export const measure: Suite = async (scratch) => {
  const flats = corpusFlats();
  if (flats.length === 0) return [];

  const times: Times[] = [];
  for (const { image } of flats) times.push(await timeFlat(image));
  const mean = (stage: keyof Times) => times.reduce((sum, each) => sum + each[stage], 0) / times.length;
  const worstCost = Math.max(...times.map(({ cost }) => cost));

  const encodings = flats.map(({ name, image }) => prepareCwsq(scratch, name, image));
  const decodings = flats.map(({ name }) => dwsqArguments(name));
  return [
    {
      stage: `WSQ encode at ${BITRATE}, one flat`,
      ours: mean('fixed'),
      ...(await timePeer('cwsq', encodings, scratch)),
    },
    {
      stage: `WSQ encode to 15:1 (at worst ${worstCost.toFixed(2)} times the fixed rate)`,
      ours: mean('controlled'),
    },
    { stage: 'WSQ decode, one flat', ours: mean('decode'), ...(await timePeer('dwsq', decodings, scratch)) },
  ];
};
