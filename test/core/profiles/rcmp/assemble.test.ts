import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ageOn, parseDate } from '../../../../core/dates.ts';
import { readTransaction } from '../../../../core/nist/read.ts';
import { textAt, type Transaction } from '../../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { assemble } from '../../../../core/profiles/rcmp/assemble.ts';
import {
  checkDigit,
  formatDcn,
  formatTcn,
  numericAgency,
} from '../../../../core/profiles/rcmp/control-numbers.ts';
import { SUBMISSION_TYPES } from '../../../../core/profiles/rcmp/transaction-types.ts';
import { allFieldRules } from '../../../../core/rules/profile.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { rcmp } from '../../../support/profiles.ts';
import { valueOf } from '../../../support/results.ts';
import { latin1Of } from '../../nist/files.ts';
import { ALL_FLATS, assembled, DCN, flat, now, submission, summary } from './packets.ts';

/** The written fields, with `|` for US and `;` for RS. */
const written = (transaction: Transaction) =>
  latin1Of(writeTransaction(transaction))
    .replaceAll('\x1f', '|')
    .replaceAll('\x1e', ';')
    .replaceAll('\x1c', '\x1d')
    .split('\x1d');

afterEach(() => vi.unstubAllEnvs());

describe('the ICD’s examples', () => {
  it('of agency numbers, TCNs and check digits', () => {
    expect(numericAgency('NS12345')).toBe('0312345');
    expect(formatTcn('0312345', 1)).toBe('0312345000001');
    expect(checkDigit('43827')).toBe('8');
    expect(formatDcn('0312345', new Date(2003, 1, 1), 7).slice(0, 19)).toBe('1030320312345000710');
    expect(formatDcn('0612345', now, 1)).toBe(DCN);
  });

  it('of a Type-1 record', () => {
    vi.stubEnv('TZ', 'America/Toronto');
    const typed = { PRY: '1', DAI: 'ON12345', OAI: 'ON56789', TCN: '0312345000125', TCR: '0312345000110' };
    const { transaction, findings } = assemble(submission('IMM', typed), {
      editions: NO_UPDATES,
      now: new Date('2011-01-21T15:37:45Z'),
    });
    expect(written(transaction).slice(1, 13).join(' ')).toBe(
      '1.002:0300 1.003:1|4;2|00;14|01;14|02;14|03 1.004:IMM 1.005:20110121 1.006:1 1.007:ON12345 1.008:ON56789 ' +
        '1.009:0312345000125 1.010:0312345000110 1.011:19.69 1.012:19.69 1.014:20110121153745Z',
    );
    // The example breaks ICD 2.2.2: its TCN is a Nova Scotian agency's.
    expect(summary(findings)).toEqual(['1.009 rcmp.tcn-agency']);
  });

  it.each([
    ['02|XX|20101023;03|XX|20101023', '', [flat(13, [2, 3]), flat(14), flat(15)]],
    ['02|XX|20101023;03|XX|20101023;04|UP|20120322;05|UP|20120322', ';13|MI|', [flat(14), flat(15)]],
  ])('of missing fingers: %s', (MFR, derived, flats) => {
    const { transaction, findings } = assembled('IMM', { MFR }, flats);
    expect(written(transaction)).toContain(`2.8084:${MFR}${derived}`);
    expect(findings).toEqual([]);
  });
});

describe('control numbers', () => {
  it('exist only for an agency of a listed province', () => {
    expect(['NF00001', 'NU99999', 'NL00001', 'ON1234', 'on12345'].map(numericAgency)).toEqual([
      '0100001',
      '1399999',
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('are never made from a sequence that does not fit', () => {
    expect(() => formatTcn('0312345', 1_000_000)).toThrow(RangeError);
    expect(() => formatDcn('0312345', now, 10_000)).toThrow(RangeError);
  });
});

describe('dates', () => {
  it('are local at 23:30 in Vancouver', () => {
    vi.stubEnv('TZ', 'America/Vancouver');
    const { transaction, findings } = assemble(submission('IMM'), {
      editions: NO_UPDATES,
      now: new Date('2026-01-01T07:30:00Z'),
    });
    expect(['1.005', '2.8038', '14.005', '1.014'].map((tag) => textAt(transaction, tag))).toEqual([
      '20251231',
      '20251231',
      '20251231',
      '20260101073000Z',
    ]);
    expect(textAt(transaction, '2.800')).toMatch(/^125365/);
    expect(findings).toEqual([]);
  });

  it('draw no finding where the day is ahead of UTC’s', () => {
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    const { transaction, findings } = assemble(submission('IMM'), {
      editions: NO_UPDATES,
      now: new Date('2026-01-01T10:30:00Z'),
    });
    expect([textAt(transaction, '1.005'), findings]).toEqual(['20260102', []]);
  });

  it.each([
    ['20240228', 11],
    ['20240229', 12],
    ['20250228', 12],
    ['20250301', 13],
  ])('make someone born on 29 February 2012, on %s, %i', (date, age) => {
    expect(ageOn(parseDate('20120229')!, parseDate(date)!)).toBe(age);
  });
});

describe('assembling', () => {
  it.each(SUBMISSION_TYPES)('makes a sound %s that reads back the same', (type) => {
    const { transaction, findings, changes } = assembled(type);
    expect([findings, changes]).toEqual([[], []]);
    expect(valueOf(readTransaction(writeTransaction(transaction)))).toEqual(transaction);
  });

  it('pads items, drops what is empty and reports each change', () => {
    const { transaction, changes } = assembled('IMM', {
      NAME: 'Côté|AN\x1dNA',
      CIC: ' ',
      OTN: '|;ROY',
      CNON: '',
    });
    expect(written(transaction).filter((field) => /^2\.(806|824|887|8908):/.test(field))).toEqual([
      '2.806:COTE|AN NA|||',
      '2.824:ROY||||',
    ]);
    expect(changes).toEqual([
      { tag: '2.806', mnemonic: 'NAME', occurrence: 0, item: 0, from: 'Côté', to: 'COTE' },
      { tag: '2.806', mnemonic: 'NAME', occurrence: 0, item: 1, from: 'AN\x1dNA', to: 'AN NA' },
      { tag: '2.887', mnemonic: 'CIC', occurrence: 0, item: 0, from: ' ', to: '' },
    ]);
  });

  it('uses the numbers that were taken, unless others are given', () => {
    const numbers = { tcn: '0612345000777', dcn: formatDcn('0612345', now, 777) };
    const tags = (typed = {}) =>
      ['1.009', '2.800'].map((tag) =>
        textAt(assemble(submission('IMM', typed), { editions: NO_UPDATES, now, numbers }).transaction, tag),
      );
    expect(tags()).toEqual([numbers.tcn, numbers.dcn]);
    expect(tags({ DCN })).toEqual([numbers.tcn, DCN]);
  });

  it('orders flats, and takes their date from DPR and their type from their source', () => {
    const flats = [flat(15), { ...flat(13), source: 'card' as const }, flat(14)];
    const fields = written(assembled('IMM', { DPR: '2026-03-01' }, flats).transaction);
    const all = (tag: string) =>
      fields.filter((field) => field.startsWith(tag)).map((field) => field.slice(7));
    expect([all('14.013'), all('14.003'), all('14.005')]).toEqual([
      ['13', '14', '15'],
      ['2', '0', '0'],
      Array(3).fill('20260301'),
    ]);
  });

  it('does not repeat an MI row that was given', () => {
    const { transaction } = assembled('IMM', { MFR: '15|MI;1|XX;6|XX' }, [flat(13), flat(14)]);
    expect(written(transaction)).toContain('2.8084:15|MI|;01|XX|;06|XX|');
  });

  it.each([
    [{ OAI: '' }, '1.008 rules.required'],
    [{ OAI: 'XX1' }, '1.008 rcmp.agency-format'],
    [{ DPR: '2026-3' }, '2.8038 rules.date-format'],
    [{ DPR: '2026-03-16' }, '2.8038 rcmp.after-submission'],
    [{ NAME: 'Иванов' }, '2.806 rules.non-latin'],
    [{ NAME: '|ANA' }, '2.806 rules.required'],
    [{ NAME: 'A|B|C|D|E|F' }, '2.806 rules.item-count'],
    [{ NAME: 'ROY 2' }, '2.806 rcmp.name-characters'],
    [{ SEX: '' }, '2.807 rules.choice-required'],
    [{ FPCL: 'GATE/2' }, '2.8939 rcmp.text-characters'],
    [{ PCI: '998|K2' }, '2.8961 rcmp.letters-and-specials'],
    [{ ICI: 'A|B||1||C|a_b@example.ca' }, '2.8106 rcmp.email-characters'],
    [{ GCMS: '1234-5678' }, '2.8965 rcmp.letters-and-digits'],
    [{ GCMS: '57' }, '2.8965 rules.too-short'],
    [{ PCI: '' }, '2.8961 rules.expected?'],
    [{ IID: '400000000017' }, '2.8964 rcmp.unknown-mnemonic'],
    [{ NAEM: 'A' }, ' rcmp.unknown-mnemonic'],
    [{ TOT: 'ACKT' }, '1.004 rules.fixed-value'],
    [{ LEN: '5' }, '1.001 rcmp.length-ignored?'],
    [{ CNT: '1|5;2|00;14|01;14|02;14|03' }, '1.003 rules.wrong-count'],
  ])('reports %j once', (typed, expected) => {
    expect(summary(assembled('IMM', typed).findings)).toEqual([expected]);
  });

  it('places a finding at the row that was typed', () => {
    expect(assembled('IMM', { OTN: ';ROY|A1' }).findings).toMatchObject([
      { mnemonic: 'OTN', occurrence: 1, item: 1 },
    ]);
  });

  it('names a finger that is neither boxed nor declared missing', () => {
    expect(assembled('IMM', {}, [flat(13), flat(14, [9]), flat(15)]).findings).toMatchObject([
      { code: 'rcmp.finger-unaccounted', tag: '2.8084', finger: 9, position: 14, params: { finger: 9 } },
    ]);
  });

  it('says once that there is no flat, or no box in one', () => {
    expect(summary(assembled('IMM', {}, []).findings)).toEqual(['1.003 rcmp.no-flat']);
    const { findings } = assembled('IMM', {}, [flat(13), flat(14), flat(15, [1, 6])]);
    expect([summary(findings), findings[0]?.position]).toEqual([['14.021 rcmp.no-boxes'], 15]);
  });

  it('takes any half-filled form, and words its findings without what was typed', () => {
    const mnemonic = fc.constantFrom(
      ...new Set(allFieldRules(rcmp).map((rule) => rule.mnemonic)),
      'constructor',
    );
    const item = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('', 'Y', '01', '13', '998', '\x1d', 'SECRET!'),
    );
    const fields = fc.dictionary(mnemonic, fc.array(fc.array(item, { maxLength: 6 }), { maxLength: 3 }));
    fc.assert(
      fc.property(
        fc.constantFrom(...SUBMISSION_TYPES),
        fields,
        fc.subarray(ALL_FLATS),
        (type, typed, flats) => {
          const { transaction, findings } = assemble(
            { type, fields: typed, flats },
            { now, editions: NO_UPDATES },
          );
          expect(summary(findings)).not.toEqual([]);
          expect(JSON.stringify(findings)).not.toContain('SECRET');
          expect(writeTransaction(transaction).at(-1)).toBe(0x1c);
        },
      ),
      { numRuns: 300 },
    );
  });
});
