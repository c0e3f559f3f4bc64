import { expect, test } from 'vitest';
import { blankImage } from '../../../core/imaging/image.ts';
import { excerptOf } from '../../../core/inspection/excerpt.ts';
import { placedFindings } from '../../../core/inspection/findings.ts';
import { flatsIn } from '../../../core/inspection/flats.ts';
import { boxesOf, minutiaeOf, sharingIdc } from '../../../core/inspection/marks.ts';
import { signatureOf } from '../../../core/inspection/signature.ts';
import { rcmp } from '../../support/profiles.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { fileOf, rawFlat, record } from './records.ts';

const image = blankImage(4, 4);

test.each([
  ['standard', { 12: '1,02541524270,0,B;2,nonsense' }],
  ['standard, for a palm', { 12: '1,0025401524270,0,B' }],
  ['INCITS 378', { 137: '1,100,400,45,2,60;2' }],
  ['EFS', { 300: '900,900,127,508', 331: '127,508,90,B' }],
])('the same minutia is placed alike in the %s form', (_form, fields) => {
  expect(minutiaeOf([record(9, fields)], { height: 1000, ppi: { x: 1000, y: 1000 } })).toEqual([
    { x: expect.closeTo(100), y: expect.closeTo(400), angle: 90, kind: 'bifurcation' },
  ]);
});

test('minutiae go with the image of the same IDC', () => {
  const records = [record(9, { 2: '02' }), rawFlat(image), rawFlat(image, { 2: '2' })];
  expect(sharingIdc(records, records[0]!)).toEqual([records[0], records[2]]);
});

test('boxes that make no sense are left out', () => {
  expect(boxesOf(rawFlat(image, { 21: '2,1,3,0,4;3,9,1,0,4;4,x' }))).toEqual([
    { name: '2', left: 1, right: 3, top: 0, bottom: 4 },
  ]);
});

test('a signature is turned upright, and the pen is lifted between strokes', () => {
  const vectors = [
    [5, 5, 1],
    [9, 8, 1],
    [9, 8, 0],
    [7, 5, 9],
    [99, 99, 255],
  ];
  const data = Uint8Array.from(vectors.flatMap(([x, y, pressure]) => [0, x!, 0, y!, pressure!]));
  expect(valueOf(signatureOf(record(8, { 4: '2', 8: data }))!)).toEqual({
    width: 5,
    height: 4,
    strokes: [
      [
        { x: 0, y: 3 },
        { x: 4, y: 0 },
      ],
      [{ x: 2, y: 3 }],
    ],
  });
});

test('a finding goes to the record of its flat', () => {
  const file = fileOf(record(2, { 2: '0' }), rawFlat(image), rawFlat(image, { 2: '2', 12: '7', 13: '14' }));
  const findings = valueOf(placedFindings(file, rcmp)).filter(({ tag }) => tag === '14.012');
  expect(findings.map((finding) => file.records.indexOf(finding.record!))).toEqual([3]);
});

test('too many values are not checked, and the reason is given', () => {
  expect(errorOf(placedFindings(fileOf(record(2, { 806: ';'.repeat(60_000) })), rcmp)).code).toBe(
    'inspector.too-much-to-check',
  );
});

test('an excerpt is short however the text is divided', () => {
  expect(excerptOf([['a', ''], ['b']], 100)).toEqual({ value: [['a', ''], ['b']], isWhole: true });
  for (const text of ['x', ',', ';']) {
    const { value, isWhole } = excerptOf(record(2, { 3: text.repeat(100_000) }).fields[1]!.value, 100);
    expect([isWhole, JSON.stringify(value).length < 120]).toEqual([false, true]);
  }
});

test('flats come from Type-14 first, and otherwise from Type-4', () => {
  const inked = (position: string) =>
    record(4, { 3: '2', 4: position, 5: '0', 6: '4', 7: '4', 8: '0', 9: image.pixels });
  const flats = flatsIn({ records: [record(1, {}), inked('13'), inked('14'), inked('2'), rawFlat(image)] });
  expect(flats.map(({ position, source, picture }) => [position, source, picture.ppi?.x])).toEqual([
    [13, 'livescan', 500],
    [14, 'card', 500],
  ]);
});
