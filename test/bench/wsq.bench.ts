import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PPI, type GreyImage } from '../../core/imaging/image.ts';
import type { WsqTarget } from '../../native/addon.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { corpusNames, corpusPath } from '../support/corpus.ts';
import { readGreyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';
import { hasPeer, medianTime, runPeer, type Suite } from './suite.ts';

const BITRATE = 0.75;

const PEER_RUNS = 3;

/** One after another, so that only one core works. */
async function inTurn<Input, Output>(inputs: Input[], work: (input: Input) => Promise<Output>) {
  const outputs: Output[] = [];
  for (const input of inputs) outputs.push(await work(input));
  return outputs;
}

export const measure: Suite = async (scratch) => {
  const flats = corpusNames('slaps', '.png').map((name) => readGreyPng(corpusPath('slaps', name)));
  if (flats.length === 0) return [];

  const encodeAll = (target: WsqTarget) =>
    inTurn(flats, async (flat) => valueOf(await encodeWsq(flat, target)));
  const files = await encodeAll({ bitrate: BITRATE });
  const decodeAll = () => inTurn(files, async (file) => valueOf(await decodeWsq(file)));
  const timeEach = async (work: () => unknown) => (await medianTime(work)) / flats.length;
  const peer = hasPeer ? await timePeer(flats, scratch) : undefined;
  return [
    {
      stage: 'WSQ encode at 0.75, one flat',
      ours: await timeEach(() => encodeAll({ bitrate: BITRATE })),
      peer: peer?.encode,
    },
    { stage: 'WSQ encode to 15:1, one flat', ours: await timeEach(() => encodeAll({ ratio: 15 })) },
    { stage: 'WSQ decode, one flat', ours: await timeEach(decodeAll), peer: peer?.decode },
  ];
};

/** NBIS reads and writes raw pixels. Its time includes that, and starting its process. */
async function timePeer(flats: GreyImage[], scratch: string) {
  const encodings = flats.map(({ width, height, pixels }, index) => {
    writeFileSync(join(scratch, `flat-${index}.raw`), pixels);
    return [String(BITRATE), 'wsq', `flat-${index}.raw`, '-raw_in', `${width},${height},8,${PPI}`];
  });
  const decodings = flats.map((_, index) => ['out', `flat-${index}.wsq`, '-raw_out']);
  const timeEach = async (program: string, calls: string[][]) =>
    (await medianTime(() => calls.map((args) => runPeer(program, args, scratch)), PEER_RUNS)) / flats.length;
  return { encode: await timeEach('cwsq', encodings), decode: await timeEach('dwsq', decodings) };
}
