import { describe, expect, it } from 'vitest';
import type { Impression } from '../../../core/imaging/synthetic/impression.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { fuse } from '../../../core/rtid/verdict.ts';
import { encodeWsq } from '../../../native/wsq.ts';
import { pressFinger } from '../../core/imaging/synthetic/press-finger.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../../support/corpus.ts';
import { growFinger } from '../../support/flats.ts';
import { valueOf } from '../../support/results.ts';
import { simulator } from './harness.ts';

const ONLY_RIGHT_INDEX = {
  MFR: ['01', '03', '04', '05', '06', '07', '08', '09', '10'].map((finger) => `${finger}|XX`).join(';'),
};

async function flatsOf({ image, fingers }: Impression) {
  const wsq = valueOf(await encodeWsq(image, { ratio: 15 }));
  const boxes = fingers.map((box) => ({ ...box, nfiq: 2 }));
  return [
    { position: 13, source: 'livescan', wsq, width: image.width, height: image.height, boxes } as const,
  ];
}

it.each([
  ['I', [45, 40, 8]],
  ['U', [35, 10, 9]],
  ['U', [26, 5]],
  ['U', [22, 21]],
  ['N', [15, 12, 9]],
  ['U', []],
])('fuses to %s the scores %j', (verdict, scores) => {
  expect(fuse(scores.map((score) => ({ score, isClear: true })))).toBe(verdict);
});

it('never calls someone an impostor on poor prints alone', () => {
  expect(fuse([{ score: 3, isClear: false }])).toBe('U');
});

it('knows a person by a new impression, and tells them from another', async () => {
  const { submit } = simulator();
  const own = growFinger(1, 2);
  const [first, second] = [pressFinger(own), pressFinger(own, { attempt: 1 })];
  const blank = await flatsOf({ ...first, fingers: [{ finger: 2, left: 0, right: 80, top: 0, bottom: 80 }] });
  const { fileNumber } = await submit('IMM', ONLY_RIGHT_INDEX, await flatsOf(first));
  const AFN = `04|${fileNumber}`;

  expect((await submit('VER', { AFN }, await flatsOf(second))).text('2.8955')).toBe('I');
  expect((await submit('VER', { AFN }, await flatsOf(pressFinger(growFinger(2, 2))))).text('2.8955')).toBe(
    'N',
  );
  expect((await submit('VER', { AFN }, blank)).text('2.8955')).toBe('U');
  expect((await submit('IMM', ONLY_RIGHT_INDEX, await flatsOf(second))).fileNumber).toBe(fileNumber);
  expect((await submit('IMM', ONLY_RIGHT_INDEX, blank)).codes).toEqual(['IMG71']);
  expect((await submit('IMM', { ...ONLY_RIGHT_INDEX, FQO: '02|02' }, blank)).searches[0]![1]).toBe('U');
}, 60_000);

describe.skipIf(!hasCorpus)('the corpus', () => {
  const answerTo = (...path: string[]) =>
    simulator().exchange(valueOf(readTransaction(corpusBytes('rcmp', ...path))));

  it('has its enrolment accepted', async () => {
    expect((await answerTo('valid', 'imm.nist')).types).toBe('ACKT SRE');
  }, 60_000);

  it.each(corpusNames('rcmp/invalid', '.nist'))('has %s rejected', async (name) => {
    expect((await answerTo('invalid', name)).codes).toContain('10');
  });
});
