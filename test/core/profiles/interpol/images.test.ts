import { describe, expect, it } from 'vitest';
import { fieldOf } from '../../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { interpol } from '../../../../core/profiles/interpol/profile.ts';
import type { PartnerImage } from '../../../../core/profiles/partner.ts';
import { describeTransaction } from '../../../../core/rules/describe.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { built, faults, form, GREY, print, prints, signature, summary, valuesOf } from './requests.ts';

const given = (typed: Record<string, string>) => ({ fields: valuesOf(typed) });
const copies = (count: number, image: PartnerImage) => Array.from({ length: count }, () => image);
const palm = (more = {}) => form({ position: 50, impression: 1, ...more });
const vectors = (...bytes: number[]) => ({ impression: 2, data: Uint8Array.from(bytes) });
const lastBytes = (image: PartnerImage, length: number) => [
  ...writeTransaction(built('CPS', {}, [image]).transaction).subarray(-length),
];

describe('image records', () => {
  it('lay out a Type-4 as part 4 does', () => {
    const image = print(7, { compression: 'none', width: 2, height: 1, ppi: 520, data: Uint8Array.of(8, 9) });
    expect(lastBytes(image, 20)).toEqual([
      0, 0, 0, 20, 1, 1, 7, 255, 255, 255, 255, 255, 1, 0, 2, 0, 1, 0, 8, 9,
    ]);
  });

  it('put 33 bytes before a Type-7’s image, with 500 ppi as 7 176', () => {
    const image = form({ compression: 'none', width: 2, height: 1, data: Uint8Array.of(8, 9) });
    const capture = [7, 176, 1, 0, 0, 0, 255, 0, 0, 0, 0];
    expect(lastBytes(image, 35)).toEqual([
      0,
      0,
      0,
      35,
      1,
      2,
      47,
      ...new Uint8Array(10),
      ...capture,
      0,
      2,
      0,
      1,
      0,
      8,
      9,
    ]);
  });

  it('turn a grey signature into bits', () => {
    const image = signature({
      position: 1,
      width: 9,
      height: 1,
      data: Uint8Array.of(0, 255, 255, 255, 255, 255, 255, 10, 0),
    });
    expect(lastBytes(image, 14)).toEqual([0, 0, 0, 14, 1, 1, 0, 0, 0, 9, 0, 1, 0x81, 0x80]);
  });

  it('show a Type-7’s own fields', () => {
    const { fields } = describeTransaction(built('ATP', {}, [form()]).transaction, interpol).records[2]!;
    expect(fields.map(({ mnemonic }) => mnemonic).join(' ')).toBe('LEN IDC IMT IMD PCN IMR HLL VLL GCA DATA');
    expect(fields[3]!.occurrences[0]![0]!.entry?.fr).toBe('Formulaire Interpol complet');
  });

  it.each<[string, PartnerImage[]]>([
    ['', [print(1, GREY), print(0, given({ FGP: '2;3' }))]],
    ['', [print(1, { ppi: 520 })]],
    ['4.003 latent-as-print', [print(1, { impression: 7 })]],
    ['4.008 other-compression', [print(1, given({ GCA: '4' }))]],
    ['', [...copies(12, palm()), ...copies(6, form()), signature(vectors(0, 1, 0, 1, 9, 0, 2, 0, 2, 255))]],
    ['1.003 too-many-records', [...prints(14), print()]],
    ['1.003 too-many-of-category', copies(7, form())],
    ['1.003 too-many-of-category', copies(13, palm())],
    ['1.003 record-not-allowed', [print(1, { record: 14 })]],
    ['1.012 resolution', [print(1, { ppi: 1000 })]],
    ['1.012 mixed-resolutions', [print(), print(2, { ppi: 510 })]],
    ['4.003 not-a-choice', [print(1, { impression: 8 })]],
    ['4.004 not-in-table', [print(15)]],
    ['4.004 positions-first', [print(1, given({ FGP: '1;255;2' }))]],
    ['4.006 out-of-range', [print(1, { width: 70_000 })]],
    ['4.009 data-length', [print(1, { compression: 'none' })]],
    ['4.009 not-wsq', [print(1, { data: GREY.data })]],
    ['4.009 not-wsq', [print(1, { data: print().data.slice(0, -2) })]],
    ['4.009 size-disagrees', [print(1, { width: 41 })]],
    ['7.004 not-a-choice', [form({ position: 48 })]],
    ['7.005 must-be-zero', [form(given({ PCN: '1|0|0|0|0|0|0|0|0|0' }))]],
    ['7.006 must-be-zero', [palm(given({ IMR: '1968|1|255|0' }))]],
    ['7.006 too-coarse', [palm({ ppi: 300 })]],
    ['7.006 capture-required', [form(given({ IMR: '0|0|0|0' }))]],
    ['7.006 out-of-range', [form(given({ IMR: '1968|5|255|0' }))]],
    ['7.010 data-length', [form({ ...GREY, ...given({ IMR: '1968|2|65535|0' }) })]],
    ['8.003 not-a-choice', [signature({ position: 2 })]],
    ['8.006 required', [signature({ width: 0 })]],
    ['8.006 must-be-zero', [signature({ ...vectors(0, 1, 0, 1, 255), ...given({ HLL: '4' }) })]],
    ['8.008 vectors', [signature(vectors(0, 1, 0, 1, 9))]],
    ['8.008 data-length', [signature({ data: new Uint8Array(7) })]],
    [' unknown-mnemonic', [print(1, given({ SEG: '1' }))]],
  ])('find “%s” (%#)', (fault, images) => {
    expect(faults('CPS', {}, images).join()).toBe(fault);
  });

  it('give a mark the position of one finger', () => {
    expect(faults('MPS', {}, [print(0, { impression: 7, ...given({ FGP: '2;3' }) })])).toEqual([]);
    expect(faults('MPS', {}, [print(13, { impression: 7 })])).toEqual(['4.004 mark-position']);
  });

  it('want a lift at high resolution', () => {
    expect(faults('USA', {}, [form({ position: 50, ppi: 300 })])).toEqual(['7.006 too-coarse']);
  });

  it('each have an IDC of their own', () => {
    const { records } = built('CPS', {}, prints(2)).transaction;
    expect(summary(validate({ records: records.with(3, records[2]!) }, interpol))).toContain(
      '4.002 repeated-idc',
    );
  });

  it('find a Type-7 that is shorter than its header', () => {
    const { records } = built('CPS', {}, [form()]).transaction;
    const fields = records[2]!.fields.with(2, { ...fieldOf(records[2], 3)!, data: new Uint8Array(27) });
    expect(summary(validate({ records: records.with(2, { type: 7, fields }) }, interpol))).toContain(
      '7.010 required',
    );
  });
});
