import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createTransaction } from '../../../../core/nist/create.ts';
import { readTransaction } from '../../../../core/nist/read.ts';
import { textAt } from '../../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { detectProfile, PARTNER_PROFILES, profilesWith } from '../../../../core/profiles/index.ts';
import { interpolPartner } from '../../../../core/profiles/interpol/partner.ts';
import { interpol } from '../../../../core/profiles/interpol/profile.ts';
import { fieldRules } from '../../../../core/rules/profile.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../../../support/corpus.ts';
import { valueOf } from '../../../support/results.ts';
import {
  built,
  faults,
  prints,
  form,
  now,
  permittedImages,
  print,
  signature,
  summary,
  TABLE_1,
  valuesOf,
} from './requests.ts';

const TYPES = Object.keys(TABLE_1);
const claimants = (transaction: Parameters<typeof detectProfile>[0]) =>
  profilesWith(NO_UPDATES)
    .filter((each) => each.recognises(transaction))
    .map(({ id }) => id);

/** A sound transaction with one more Type-2 field, as another system might send it. */
function received(type: string, number: number, text: string) {
  const [header, description, ...images] = built(type).transaction.records;
  const fields = [...description!.fields, { number, value: [[text]] }];
  return summary(validate(createTransaction(header!.fields, [{ type: 2, fields }, ...images]), interpol));
}

describe.each(TYPES)('%s', (type) => {
  it('is built, read back unchanged, recognised and found sound', () => {
    const { transaction, findings } = built(type);
    const read = valueOf(readTransaction(writeTransaction(transaction)));
    expect(findings).toEqual([]);
    expect(read).toEqual(transaction);
    expect(claimants(read)).toEqual(['interpol']);
    expect(validate(read, interpol)).toEqual([]);
  });

  it('takes only the records of table 1', () => {
    const refused = [print(), form(), signature()].map((image) =>
      faults(type, {}, [image]).includes('1.003 record-not-allowed'),
    );
    expect(refused).toEqual(TABLE_1[type]!.split('').map((need) => need === '-'));
    expect(faults(type, {}, []).length).toBe(/[O*]/.test(TABLE_1[type]!) ? 1 : 0);
  });

  it('has a form of its own fields and records', () => {
    const known = [1, 2].flatMap((record) =>
      fieldRules(interpol, type, record)!.map(({ mnemonic }) => mnemonic),
    );
    expect(known).toEqual(expect.arrayContaining([...interpolPartner.typedFields(type)]));
    expect(interpolPartner.imageSlots(type).map(({ record }) => record)).toEqual(
      permittedImages(type).map(({ record }) => record),
    );
  });

  it.skipIf(!process.env.NBIS_BIN)('is read by NBIS’s an2ktool', () => {
    const folder = mkdtempSync(join(tmpdir(), 'efcd-an2k-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { transaction } = built(type, { NAM: 'BELL/CHARLES/PETER' });
    writeFileSync(join(folder, 'packet.nist'), writeTransaction(transaction));
    const printed = execFileSync(join(process.env.NBIS_BIN!, 'an2ktool'), ['-print', 'all', 'packet.nist'], {
      cwd: folder,
      encoding: 'latin1',
      stdio: 'pipe',
    });
    expect(printed).toContain('=BELL/CHARLES/PETER');
    expect(
      [...printed.matchAll(/\[(\d+)\.0*1\]=(\d+)/g)].map(([, record, length]) => [Number(record), length]),
    ).toEqual(transaction.records.map((record) => [record.type, record.fields[0]!.value.join()]));
  });
});

describe('a transaction', () => {
  it('begins as the 1993 standard has it', () => {
    const { transaction } = built('DBS');
    expect(new TextDecoder().decode(writeTransaction(transaction)).split('\x1d', 2)[1]).toBe('1.02:0200');
    expect(['1.005', '1.011', '1.012'].map((tag) => textAt(transaction, tag))).toEqual([
      '20260315',
      '19.68',
      '19.68',
    ]);
  });

  it.each([
    ['IRQ', { CNO: 'CA/1', SQN: '1' }, '2.010 identify-prints-or-mark'],
    ['IRQ', { CNO: 'CA/1', SQN: '1', MID: 'A' }, ''],
    ['IRQ', { ORN: 'CA/VISA/1' }, ''],
    ['USR', { CRN: 'CA/1' }, '2.007 identify-mark'],
    ['DFP', { CNO: 'CA/1', SQN: '1', MID: 'A' }, '2.010 identify-prints'],
    ['PMS', {}, '1.003 nothing-to-search?'],
    ['PMS', { CRN: 'CA/1' }, ''],
    ['IMR', {}, '1.003 image-required'],
    ['ATP', {}, '1.003 prints-or-form'],
    ['DBS', { TOT: 'CPS' }, '1.004 fixed-value'],
    ['XYZ', {}, '1.004 not-in-table'],
  ])('%s with %j and no image finds “%s”', (type, typed, fault) => {
    expect(faults(type, { MN1: '', ...typed }, []).join()).toBe(fault);
  });

  it('may add a whole form in place of prints, but not part of one', () => {
    expect(faults('ATP', {}, [form()])).toEqual([]);
    expect(faults('ATP', {}, [form({ position: 42 })])).toEqual(['1.003 prints-or-form']);
  });

  it('may have the sender’s own fields from 2.200', () => {
    expect([74, 199, 200].map((number) => received('CPS', number, 'X'))).toEqual([
      ['2.074 unknown-field'],
      ['2.199 unknown-field'],
      [],
    ]);
  });

  it('is read leniently as a reply, but written strictly', () => {
    expect(received('SRE', 39, 'X')).toEqual(['2.039 not-a-choice?']);
    expect(faults('SRE', { SEX: 'X' })).toEqual(['2.039 not-a-choice']);
  });

  it('takes from an enrolment only what its form shows', () => {
    const enrolment = valuesOf({
      NAME: 'Bell|Charles||Peter|',
      DOB: '1990-04-12',
      SEX: 'M',
      NFT: 'OFFICER 17',
    });
    expect(interpolPartner.fromEnrolment('NPS', enrolment)).toEqual(
      valuesOf({ NAM: 'Bell/Charles/Peter', DOB: '1990-04-12', SEX: 'M', FIB: '05' }),
    );
    expect(['MPS', 'DFP'].map((type) => interpolPartner.fromEnrolment(type, enrolment))).toEqual([{}, {}]);
  });

  it('can be written and read whatever was given', () => {
    const mnemonics = [1, 2, 4, 7, 8].flatMap((record) =>
      fieldRules(interpol, 'CPS', record)!.map(({ mnemonic }) => mnemonic),
    );
    const text = fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.nat(300).map(String));
    const values = fc.dictionary(
      fc.constantFrom(...mnemonics),
      fc.array(fc.array(text, { maxLength: 3 }), { maxLength: 3 }),
    );
    const number = fc.oneof(fc.nat(8), fc.double());
    const image = fc.record(
      { record: fc.constantFrom(4, 7, 8), position: number, width: number, ppi: number, fields: values },
      { requiredKeys: ['record'] },
    );
    fc.assert(
      fc.property(
        fc.oneof(fc.constantFrom(...TYPES), text),
        values,
        fc.array(image, { maxLength: 2 }),
        (type, fields, images) => {
          const { transaction } = interpolPartner.assemble(
            { type, fields, images: images.map((each) => print(1, each)) },
            { now },
          );
          expect(readTransaction(writeTransaction(transaction)).ok).toBe(true);
        },
      ),
    );
  });
});

describe('detection', () => {
  it.each(['CPS', 'PMS', 'MPS', 'MMS', 'SRE', 'ERR'])('leaves Prüm its own %s', (type) => {
    const { transaction } = PARTNER_PROFILES.pruem.assemble(
      { type, fields: valuesOf({ DAI: 'DE/BKA', ORI: 'FR/LYON' }), images: [] },
      { now },
    );
    expect(claimants(transaction)).toEqual(['pruem']);
  });

  it('survives two faults', () => {
    expect(detectProfile(built('CPS', { TCN: '1', DAI: 'X', ORI: 'Y' }).transaction, NO_UPDATES)).toBe(
      interpol,
    );
  });

  it.skipIf(!hasCorpus)('claims no file of another kind', () => {
    const claimed = (folder: string) =>
      corpusNames(folder).flatMap((name) => claimants(valueOf(readTransaction(corpusBytes(folder, name)))));
    expect(claimed('packets')).toEqual([]);
    expect(new Set(claimed('rcmp/valid'))).toEqual(new Set(['rcmp']));
  });
});

it.each([
  [10, 1, 'T'],
  [14, 3, 'F'],
  [14, 0, 'I'],
])('with %i prints of impression type %i, 2.017 is %s', (count, impression, letter) => {
  const images = prints(count).map((image) => ({
    ...image,
    impression: image.position > 10 ? 0 : impression,
  }));
  const { transaction, findings } = built('CPS', { FIB: '05' }, images);
  expect([textAt(transaction, '2.017'), findings]).toEqual([letter, []]);
});
