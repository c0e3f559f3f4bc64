import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readTransaction } from '../../../../core/nist/read.ts';
import { fieldOf, recordsOf, textAt } from '../../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { detectProfile } from '../../../../core/profiles/index.ts';
import { pruemPartner } from '../../../../core/profiles/pruem/partner.ts';
import { minutiaeValues } from '../../../../core/profiles/pruem/type-9.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { requireAddon } from '../../../../native/addon.ts';
import { corpusBytes, hasCorpus } from '../../../support/corpus.ts';
import { valueOf } from '../../../support/results.ts';
import { build, edited, finger, findingsOf, latent, TYPES } from './examples.ts';

it.each(TYPES)('builds a sound %s, which is recognised when read back', (type) => {
  const { transaction, findings } = build(type);
  const read = valueOf(readTransaction(writeTransaction(transaction)));
  expect([...findings, ...findingsOf(read)]).toEqual([]);
  expect(detectProfile(read, NO_UPDATES)?.id).toBe('pruem');
  expect(textAt(read, '1.009')).toBe('0200000004H');
});

it('lists a binary record with two digits of IDC, as appendix 5 does', () => {
  const [header] = build('CPS', {}, [finger()]).transaction.records;
  expect(fieldOf(header, 3)?.value.join(';')).toBe('1,2;2,00;4,01');
});

it('recognises a packet without its domain, but not one of the 1998 INT-I', () => {
  const bare = edited(build('CPS').transaction, '1.013');
  expect(pruemPartner.profile.recognises(bare)).toBe(true);
  expect(pruemPartner.profile.recognises(edited(bare, '2.003', '0201'))).toBe(false);
});

it('asks for as many candidates as table 11 allows', () => {
  const requests = [
    build('CPS'),
    build('PMS'),
    build('MPS'),
    build('MPS', {}, [latent({ position: 21 })]),
    build('MMS'),
  ];
  expect(requests.map(({ transaction }) => textAt(transaction, '2.320'))).toEqual(['1', '5', '10', '5', '5']);
});

it('tells a form what to ask for', () => {
  expect(pruemPartner.typedFields('MPS')).toEqual(['DAI', 'ORI', 'PRY', 'CNO', 'SQN', 'MID', 'INF', 'ENC']);
  expect(pruemPartner.imageSlots('MPS')).toMatchObject([{ record: 13, min: 1, max: 1, needsMinutiae: true }]);
  expect(pruemPartner.imageSlots('PMS').map(({ record }) => record)).toEqual([4, 15]);
});

it('writes minutiae in pixels from the top left and in units of two degrees', () => {
  expect(fieldOf(recordsOf(build('MPS').transaction, 9)[0], 137)?.value).toEqual([
    ['1', '10', '390', '45', '1', '90'],
    ['2', '299', '0', '174', '2', '1'],
  ]);
});

it('builds something that can be written, whatever it is given', () => {
  const text = fc.string({ unit: 'binary-ascii' });
  const number = fc.oneof(fc.integer({ min: -1, max: 300 }), fc.double());
  const numbers = fc.record({
    record: fc.constantFrom(1, 4, 9, 13, 15),
    position: number,
    impression: number,
    width: number,
    ppi: number,
  });
  fc.assert(
    fc.property(fc.constantFrom(...TYPES), text, numbers, (type, typed, changes) => {
      const image = { ...finger(), ...changes, fields: { IDC: [[typed]] } };
      const { transaction } = build(type, { ORI: typed, ERM: typed }, [image]);
      expect(writeTransaction(transaction).length).toBeGreaterThan(0);
    }),
  );
});

describe.skipIf(!hasCorpus)('NIST’s sample of INCITS 378 minutiae', () => {
  it('has the origin, units and direction of ours', () => {
    const sample = valueOf(readTransaction(corpusBytes('packets', 'type-9-13-9-14-m1.an2')));
    const pixels = fieldOf(recordsOf(sample, 14)[0], 999)!.data!;
    const { minutiae } = requireAddon().extractMinutiae({ width: 800, height: 768, pixels });
    const ours = minutiaeValues(minutiae).FMD!.map((items) => items.map(Number));
    const theirs = fieldOf(recordsOf(sample, 9)[1], 137)!.value.map((items) => items.map(Number));

    const degreesApart = theirs.flatMap(([, x, y, angle]) => {
      const twin = ours.find((each) => Math.hypot(each[1]! - x!, each[2]! - y!) <= 6);
      return twin ? [Math.abs(((twin[3]! - angle! + 270) % 180) - 90) * 2] : [];
    });
    expect(degreesApart.filter((degrees) => degrees <= 20).length).toBeGreaterThan(theirs.length / 2);
  });
});

describe.skipIf(!process.env.NBIS_BIN)('NBIS’s an2ktool', () => {
  it.each(TYPES)('reads every item of our %s', (type) => {
    const cwd = mkdtempSync(join(tmpdir(), 'efcd-pruem-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const { transaction } = build(type);
    writeFileSync(join(cwd, 'ours.nist'), writeTransaction(transaction));
    const tool = join(process.env.NBIS_BIN!, 'an2ktool');
    const printed = execFileSync(tool, ['-print', 'all', 'ours.nist'], {
      cwd,
      encoding: 'latin1',
      stdio: 'pipe',
    });
    const items = transaction.records.flatMap(({ fields }) => fields.flatMap(({ value }) => value.flat()));
    const read = printed
      .split(/^\d+\.\d+\.\d+\.\d+ \[[\d.]+\]=/m)
      .map((item) => item.replace('\x1f', '').trim());
    expect(read.filter((item) => item && !item.endsWith('.tmp'))).toEqual(items);
  });
});
