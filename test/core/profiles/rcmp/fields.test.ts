import { describe, expect, it } from 'vitest';
import { fieldRules } from '../../../../core/rules/profile.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { rcmp } from '../../../support/profiles.ts';
import { STATED_FIELDS, SUBMISSIONS, TRANSACTIONS, type StatedItem } from './icd-tables.ts';
import { edited, faults, sound, summary, withRecords, type Edits } from './packets.ts';

/** Marked mandatory and future use at once. */
const EXPECTED_ONLY = ['IMM IFIL', 'IMM PCI', 'VER LGF'];

/** Characters that each type must accept, and must refuse. */
const CHARACTERS: Record<string, [string, string]> = {
  N: ['09', 'A -.'],
  AN: ['AZ09', 'aÉ -'],
  AS: ["AZ,'.#$&()*- ", 'aÉ0!'],
  ANS: ["AZ09,'.#$&()*- ", 'aÉ!_"\t'],
  NAME: ["AZ'.- ", 'aÉ0,#('],
};

const filled = ({ type }: StatedItem, length: number) => (type === 'N' ? '1' : 'A').repeat(length);
const around = (item: StatedItem, character: string) =>
  filled(item, 1) + character + filled(item, Math.max(item.min - 2, 1));
const sample = (item: StatedItem) =>
  item.type === '=' ? item.code! : item.type === 'D' ? '20000229' : filled(item, item.min);

function goodValues(item: StatedItem) {
  const allowed = CHARACTERS[item.type]?.[0];
  if (!allowed) return [sample(item)];
  return [
    filled(item, item.min),
    filled(item, item.max),
    ...Array.from(allowed, (each) => around(item, each)),
  ];
}

function badValues(item: StatedItem, isSubmission: boolean, tag: string) {
  // In a CREF, several characters in place of the sex show table C-1's layout.
  if (item.type === '=') return tag === '2.8952' ? ['Q'] : ['Q', '777'];
  if (item.type === 'D')
    return ['19000229', '18991231', '21000101', '20001301', '20000100', '2000-02-29', '200002'];
  const lengths = [item.min - 1, item.max + 1].filter(Boolean).map((length) => filled(item, length));
  if (!isSubmission) return lengths;
  const refused = Array.from(CHARACTERS[item.type]![1], (each) => around(item, each));
  return [...lengths, ...refused, `-${sample(item)}`, `${sample(item)} `];
}

describe.each(TRANSACTIONS)('the Type-2 of %s', (type) => {
  const isSubmission = SUBMISSIONS.includes(type);
  const mark = isSubmission ? '' : '?';
  const own = STATED_FIELDS.filter(({ conditions }) => type in conditions);

  const withoutImages = withRecords(sound(type), (records) => records.slice(0, 1));

  it('has no finding when sound', () => {
    expect(faults(type, {})).toEqual([]);
  });

  it('has the fields of table B-1', () => {
    const stated = fieldRules(rcmp, type, 2)!
      .filter(({ mnemonic }) => !['LEN', 'IDC', 'REM', 'POI'].includes(mnemonic))
      .map(({ tag, mnemonic, presence }) => [tag, mnemonic, presence[0]!.toUpperCase()]);
    expect(stated).toEqual(own.map(({ tag, mnemonic, conditions }) => [tag, mnemonic, conditions[type]]));
  });

  it('refuses the fields of other transactions', () => {
    for (const { tag, items } of STATED_FIELDS.filter((field) => !own.includes(field))) {
      expect(faults(type, { [tag]: items.map(sample).join('|') })).toEqual([
        `${tag} rules.unknown-field${mark}`,
      ]);
    }
  });

  it.each(own.filter(({ conditions }) => conditions[type] === 'M'))(
    'needs $mnemonic',
    ({ tag, mnemonic }) => {
      const code = EXPECTED_ONLY.includes(`${type} ${mnemonic}`) ? /expected\?$/ : /required$/;
      expect(faults(type, { [tag]: null })).toEqual([
        expect.stringMatching(new RegExp(`^${tag} .*${code.source}`)),
      ]);
    },
  );

  it.each(own)('checks the items and occurrences of $mnemonic', ({ tag, items, occurrences }) => {
    const packet = edited(withoutImages, type === 'IMA' && tag === '2.8971' ? { '2.8967': '02' } : {});
    // The engine's findings at this tag. Rules between fields have their own tests.
    const found = (text: string) =>
      validate(edited(packet, { [tag]: text }), rcmp).filter(
        (finding) =>
          finding.tag === tag && /^rules\.|characters$|letters|country|region|-requires$/.test(finding.code),
      );
    const row = items.map(sample);

    items.forEach((item, index) => {
      const withItem = (value: string) => found(row.with(index, value).join('|'));
      for (const value of goodValues(item)) expect(withItem(value), value).toEqual([]);
      for (const value of badValues(item, isSubmission, tag)) {
        const findings = withItem(value);
        expect(findings, value).toMatchObject([{ occurrence: 0, item: index }]);
        expect(summary(findings)[0]!.endsWith('?')).toBe(!isSubmission);
      }
      expect(withItem(''), `item ${index} empty`).toHaveLength(item.optional ? 0 : 1);
    });

    const repeated = (count: number) => summary(found(Array(count).fill(row.join('|')).join(';')));
    expect(repeated(occurrences)).not.toContain(`${tag} rules.too-many-entries${mark}`);
    expect(repeated(occurrences + 1)).toContain(`${tag} rules.too-many-entries${mark}`);
    // Table C-1 gives IDI one more item.
    const surplus = tag === '2.8953' ? '||' : '|';
    expect(summary(found(row.join('|') + surplus))).toEqual([`${tag} rules.item-count${mark}`]);
    expect(found(row.slice(0, -1).join('|'))).toHaveLength(1);
  });
});

describe('Type-1 and Type-14', () => {
  const tags = (type: number, numbers: number[]) =>
    numbers.map((number) => `${type}.${String(number).padStart(3, '0')}`);

  it.each([
    ...tags(1, [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12]),
    ...tags(2, [1, 2]),
    ...tags(14, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 21, 22, 200, 999]),
  ])('need %s', (tag) => {
    expect(faults('IMM', { [tag]: null })).toEqual([
      expect.stringMatching(new RegExp(`^${tag} .*required$`)),
    ]);
  });

  it.each([
    ['1.001', '1000', 'rules.too-long'],
    ['1.002', '0400', 'rules.fixed-value'],
    ['1.003', '1|A', 'rules.digits-only'],
    ['1.004', 'CAR', 'rules.not-a-choice'],
    ['1.005', '20260230', 'rules.no-such-date'],
    ['1.006', '0', 'rules.out-of-range'],
    ['1.006', '10', 'rules.digit-count'],
    ['1.007', 'NL12345', 'rcmp.agency-format'],
    ['1.008', 'ON1234', 'rcmp.agency-format'],
    ['1.009', '061234500001', 'rules.digit-count'],
    ['1.010', '57', 'rules.digit-count'],
    ['1.011', '19,69', 'rcmp.resolution-format'],
    ['1.012', '500', 'rcmp.resolution-format'],
    ['1.013', 'NORAM|', 'rules.unknown-field'],
    ['1.014', '20260315240000Z', 'rcmp.gmt-format'],
    ['1.014', '20260230120000Z', 'rcmp.gmt-format'],
    ['1.014', '', 'rules.empty-field'],
    ['2.002', 'A', 'rules.digits-only'],
    ['14.003', '1', 'rules.not-a-choice'],
    ['14.004', '0612345', 'rcmp.agency-format'],
    ['14.005', '2026', 'rules.date-format'],
    ['14.006', '1601', 'rules.out-of-range'],
    ['14.007', '1501', 'rules.out-of-range'],
    ['14.007', '99', 'rules.too-short'],
    ['14.008', '0', 'rules.not-a-choice'],
    ['14.009', '196.9', 'rules.digits-only'],
    ['14.011', 'JP2', 'rules.fixed-value'],
    ['14.012', '1', 'rules.fixed-value'],
    ['14.013', '11', 'rules.not-a-choice'],
    ['14.020', 'COMMENT', 'rules.unknown-field'],
    ['14.021', '11|0|9|0|9', 'rules.not-a-choice'],
    ['14.021', '02|0|9|0', 'rules.item-count'],
    ['14.021', '02|0|90|0|90;02|0|90|0|90', 'rules.repeated-entry'],
    ['14.022', '02|0;03|1;04|1;05|5', 'rules.out-of-range'],
    ['14.022', '02|6;03|1;04|1;05|5', 'rules.out-of-range'],
    ['14.200', '1', 'rules.not-a-choice'],
  ])('refuse %s as "%s"', (tag, text, code) => {
    expect(faults('IMM', { [tag]: text })).toEqual([`${tag} ${code}`]);
  });

  it.each<Edits>([
    { '1.014': null, '1.010': '0312345000110', '1.006': '9', '1.011': '39.37' },
    { '14.003': '02', '14.011': 'WSQ', '14.012': '008', '14.002': '1' },
    { '14.008': '2', '14.009': '197', '14.010': '197' },
  ])('accept %j', (edits) => {
    expect(faults('IMM', edits)).toEqual([]);
  });
});
