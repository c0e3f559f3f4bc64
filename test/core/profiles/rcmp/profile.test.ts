import { describe, expect, it } from 'vitest';
import { wsqSize } from '../../../../core/imaging/wsq-header.ts';
import { standardMnemonic } from '../../../../core/nist/names.ts';
import { detectProfile } from '../../../../core/profiles/index.ts';
import { fieldNeed, itemNeed, itemTable } from '../../../../core/rules/conditions.ts';
import { describeTransaction } from '../../../../core/rules/describe.ts';
import { labelOf } from '../../../../core/rules/labels.ts';
import { allFieldRules, fieldRules } from '../../../../core/rules/profile.ts';
import nist from '../../../../locales/en/nist.json';
import { NO_UPDATES, tableIn } from '../../../../core/rules/tables/editions.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { rcmp } from '../../../support/profiles.ts';
import { edited, faultsOf, sound, wsqShell } from './packets.ts';

const rule = (type: string, mnemonic: string) =>
  fieldRules(rcmp, type, 2)!.find((each) => each.mnemonic === mnemonic)!;

describe('a form', () => {
  it('learns whether a field is needed', () => {
    const needs = ['01', '02'].map((reason) =>
      ['NAME', 'OTN', 'RDA', 'IID'].map((mnemonic) => fieldNeed(rule('IMA', mnemonic), { AMR: [[reason]] })),
    );
    expect(needs).toEqual([
      ['required', 'allowed', 'forbidden', 'required'],
      ['forbidden', 'forbidden', 'required', 'required'],
    ]);
  });

  it('learns whether an item is needed, and which codes to offer', () => {
    const place = rule('IMM', 'PLB');
    const needs = (country: string) => place.items.map((item) => itemNeed(place, item, [country]));
    expect(needs('998')).toEqual(['required', 'required', 'forbidden']);
    expect(needs('124')).toEqual(['required', 'forbidden', 'required']);
    expect(
      ['124', '840'].map(
        (country) => tableIn(NO_UPDATES, itemTable(place, place.items[2]!, [country])!).entries.length,
      ),
    ).toEqual([13, 51]);
  });

  it('names the place of a finding', () => {
    expect(labelOf(rcmp, { tag: '2.806', item: 1 })).toEqual({
      field: 'rcmp.fields.NAME',
      item: 'rcmp.items.given-1',
    });
    expect(labelOf(rcmp, { tag: '2.807', item: 0 })).toEqual({ field: 'rcmp.fields.SEX' });
    expect(labelOf(rcmp, { tag: '2.123' })).toEqual({});
  });

  it.each(['en', 'fr'] as const)('has every label in %s', (language) => {
    const translator = createTranslator(language);
    const labelled = [
      rcmp,
      ...rcmp.transactions,
      ...allFieldRules(rcmp).flatMap((field) => [field, ...field.items]),
    ];
    expect(labelled.map(({ label }) => label).filter((label) => !translator.exists(label))).toEqual([]);
  });
});

describe('describing', () => {
  const reply = edited(sound('SRE'), { '2.8953': '02|I|7||||||19900000|Q||||EXTRA', '2.123': 'A' });

  it('decodes codes, and leaves surplus items and unknown fields unlabelled', () => {
    const { label, records } = describeTransaction(reply, rcmp);
    const field = (tag: string) => records[1]!.fields.find((each) => each.tag === tag)!;
    const items = field('2.8953').occurrences[0]!;
    expect(label).toBe('rcmp.types.SRE');
    expect(items[0]).toMatchObject({
      label: 'rcmp.items.file-searched',
      entry: { en: 'Refugee', fr: 'Réfugiés' },
    });
    expect(items[9]).toEqual({ value: 'Q', kind: 'code', name: 'sex', label: 'rcmp.items.sex' });
    expect(items[13]).toEqual({ value: 'EXTRA', kind: 'text' });
    expect(field('2.123')).toEqual({ tag: '2.123', occurrences: [[{ value: 'A', kind: 'text' }]] });
  });

  it.each([
    ['2.8952', 'ROY|||||19900412|F|OFF1|FOSS1|IND1|CASE1', 'sex office foss individual-reference case-file'],
    ['2.8952', 'ROY|||||19900412||OFF1|FOSS1||', 'sex office foss individual-reference case-file'],
    [
      '2.8952',
      'ROY|||||19900412|OFF1|FOSS1|GCMS0001|IND1|',
      'office foss gcms individual-reference case-file',
    ],
    ['2.8952', `ROY|||||19900412|||${'1'.repeat(20)}||`, 'office foss gcms individual-reference case-file'],
    ['2.8953', '02|I|7|ROY|||||19900000|F|OFF1|FOSS1|GCMS0001', 'birth-date sex office foss gcms'],
  ])('names the last items of %s in the layout that %s shows', (tag, text, names) => {
    const result = edited(sound('SRE'), { [tag]: text });
    const { occurrences } = describeTransaction(result, rcmp).records[1]!.fields.find(
      (each) => each.tag === tag,
    )!;
    expect(
      occurrences[0]!
        .slice(-5)
        .map(({ name }) => name)
        .join(' '),
    ).toBe(names);
    expect(faultsOf(result)).toEqual([]);
  });

  it('uses the standard’s names without a profile, and gives an image as its length', () => {
    const { records } = describeTransaction(sound('VER'), undefined);
    expect(records[0]!.fields[3]).toMatchObject({ tag: '1.004', label: 'nist.fields.TOT' });
    expect(records[2]!.fields.at(-1)).toMatchObject({ tag: '14.999', occurrences: [], bytes: 8000 });
  });
});

describe('the standard’s names', () => {
  it('reach the last fields of the 2011 header', () => {
    expect([15, 16, 17, 18].map((number) => standardMnemonic(1, number))).toEqual([
      'DCS',
      'APS',
      'ANM',
      'GNS',
    ]);
  });

  it('each have a label', () => {
    const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);
    const mnemonics = upTo(99).flatMap((type) =>
      upTo(999).flatMap((number) => standardMnemonic(type, number) ?? []),
    );
    expect([...new Set(mnemonics)].filter((mnemonic) => !(mnemonic in nist.fields))).toEqual([]);
  });
});

describe('detecting the profile', () => {
  it('survives the loss of either sign, but not of both', () => {
    const detect = (edits = {}) => detectProfile(edited(sound('IMP'), edits), NO_UPDATES);
    expect([detect({ '2.8910': null }), detect({ '1.004': 'XYZ' })]).toEqual([rcmp, rcmp]);
    expect(detect({ '2.8910': null, '1.004': 'CPS' })).toBeUndefined();
  });
});

describe('a WSQ header', () => {
  const wsq = wsqShell(1600, 976);

  it('is found after comments, even one that looks like a frame', () => {
    const commented = Uint8Array.of(0xff, 0xa0, 0xff, 0xa8, 0, 4, 0xff, 0xa2, ...wsq.subarray(2, 20));
    expect(wsqSize(commented)).toEqual({ width: 1600, height: 976 });
  });

  it('gives no size when it is cut off or never comes', () => {
    expect([wsqSize(wsq.subarray(0, 11)), wsqSize(Uint8Array.of(0xff, 0xa0, 0xff, 0xa8, 0, 0))]).toEqual([
      undefined,
      undefined,
    ]);
  });
});
