import { describe, expect, it } from 'vitest';
import { createTransaction } from '../../../../core/nist/create.ts';
import { errorCodeOf } from '../../../../core/profiles/pruem/error-codes.ts';
import { pruem } from '../../../../core/profiles/pruem/profile.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { allFieldRules } from '../../../../core/rules/profile.ts';
import { wordsIn } from '../../../support/messages.ts';
import { build, edited, finger, findingsOf, latent, palm, TYPES, wsq, type Type } from './examples.ts';

const languages = [wordsIn('en'), wordsIn('fr')];

/** Each finding as its tag, its key and table 3's code, once it is known to have words. */
function brief(findings: Finding[]) {
  for (const { code, params } of findings)
    for (const say of languages) expect(say(code, params)).not.toContain('{{');
  return findings
    .map(
      (each) =>
        `${each.tag} ${each.code.split('.')[1]} ${each.severity === 'error' ? errorCodeOf(each) : 'warning'}`,
    )
    .join(', ');
}

describe('one field changed', () => {
  it.each<[Type, string, string | undefined, string]>([
    ['CPS', '1.002', '0400', 'fixed-value 115'],
    ['CPS', '1.004', 'IRQ', 'not-a-choice 116'],
    ['CPS', '1.005', '20020230', 'no-such-date 112'],
    ['CPS', '1.006', undefined, 'required 101'],
    ['CPS', '1.007', 'BKA', 'country-prefix 115'],
    ['CPS', '1.007', 'DE/B&A', 'agency-characters 111'],
    ['CPS', '1.008', `NL/${'A'.repeat(33)}`, 'too-long 107'],
    ['CPS', '1.009', '0200000004F', 'check-letter 201'],
    ['CPS', '1.009', '020000004H', 'tcn-format 201'],
    ['CPS', '1.009', undefined, 'required 101'],
    ['CPS', '1.011', '19,68', 'resolution 115'],
    ['CPS', '1.011', '19.67', 'resolution 115'],
    ['CPS', '1.012', '20.48', 'resolution 115'],
    ['CPS', '1.013', 'INT-I^4,22', 'fixed-value 115'],
    ['CPS', '1.013', 'INT-I', 'item-count 105'],
    ['CPS', '1.014', '20020230125959Z', 'gmt-format 112'],
    ['CPS', '1.014', '20050101125959Z', 'future-date 112'],
    ['CPS', '2.003', '0421', 'fixed-value 115'],
    ['CPS', '2.007', 'DE/1', 'unknown-field 103'],
    ['CPS', '2.010', undefined, 'required 101'],
    ['CPS', '2.010', 'DE/É1', 'ascii-only 111'],
    ['CPS', '2.010', 'DE/1|DE/2', 'too-many-entries 104'],
    ['CPS', '2.063', 'WHY?', 'information-characters 111'],
    ['CPS', '2.063', '', 'empty-field 106'],
    ['CPS', '2.320', 'X', 'digits-only 108'],
    ['CPS', '2.320', '2', 'too-many-candidates 110'],
    ['PMS', '2.320', '6', 'too-many-candidates 110'],
    ['MMS', '2.320', '6', 'too-many-candidates 110'],
    ['MPS', '2.007', 'E999999999', 'country-prefix warning'],
    ['MPS', '2.008', '00001', 'too-long 107'],
    ['MPS', '2.009', '1', 'letters-only 111'],
    ['CPS', '4.003', '10', 'not-a-choice 115'],
    ['CPS', '4.004', '255|255|255|255|255|255', 'no-position 115'],
    ['CPS', '4.004', '2|255|255|255|255|255', 'repeated-position 104'],
    ['CPS', '4.006', '301', 'size-disagrees 117'],
    ['CPS', '4.008', '0', 'not-a-choice 115'],
    ['MPS', '9.004', 'S', 'fixed-value 115'],
    ['MPS', '9.126', '27^514^0', 'fixed-value 115'],
    ['MPS', '9.128', '301', 'size-disagrees 117'],
    ['MPS', '9.136', '3', 'minutiae-count 105'],
    ['MPS', '9.137', '1^0^0^0^1^0|3^0^0^0^1^0', 'minutia-index 115'],
    ['MPS', '9.137', '1^0^0^180^1^0|2^0^0^0^1^0', 'out-of-range 115'],
    ['MPS', '9.137', '1^0^400^0^1^0|2^0^0^0^1^0', 'outside-image 110'],
    ['MPS', '9.138', '3^0^0', 'ridge-counts 115'],
    ['MPS', '9.138', '1^0^0|3^1^4', 'ridge-counts 115'],
    ['MPS', '9.139', '300^0^0', 'outside-image 110'],
    ['MPS', '13.003', '12', 'finger-or-palm 115, 9.003 minutiae-disagree 115'],
    ['MPS', '13.008', '0', 'no-scale warning'],
    ['MPS', '13.009', '1000', 'pixel-scale 115, 9.131 minutiae-disagree 115'],
    ['MPS', '13.010', '490', 'pixel-scale 115, 9.132 minutiae-disagree 115'],
    ['MPS', '13.011', 'J2K', 'other-compression 117'],
    ['MPS', '13.005', '20020602', 'dates-disagree warning'],
    ['MPS', '13.200', 'Иван', 'not-ascii 111'],
    ['MPS', '9.003', '1', 'minutiae-disagree 115'],
    ['MPS', '9.131', '1000', 'minutiae-disagree 115'],
    ['MPS', '9.134', '7', 'minutiae-disagree 115'],
    ['MPS', '1.012', '20.47', 'other-resolution 115'],
    ['CPS', '1.012', '20.47', 'other-resolution 115'],
    ['CPS', '1.005', '20020520', 'dates-disagree warning'],
    ['CPS', '4.003', '7', 'latent-as-print 115'],
    ['SRE', '2.010', undefined, 'hit-without-reference warning'],
    ['MPS', '13.012', '16', 'wsq-depth 115'],
    ['MPS', '13.013', '13', 'not-in-table 115'],
    ['PMS', '15.003', '1', 'not-a-choice 115'],
    ['PMS', '15.011', 'PNG', 'fixed-value 115'],
    ['SRE', '1.010', undefined, 'required 101'],
    ['SRE', '1.010', '0200000004F', 'check-letter warning'],
    ['SRE', '2.064', 'CPS|I', 'respondents-format warning'],
    ['ERR', '2.074', undefined, 'required 101'],
  ])('%s with %s as %s: %s', (type, tag, text, expected) => {
    expect(brief(findingsOf(edited(build(type).transaction, tag, text)))).toBe(`${tag} ${expected}`);
  });

  it.each<[Type, string, string]>([
    ['CPS', '1.012', '19.69'],
    ['CPS', '2.063', 'Additional Information 123'],
    ['MPS', '2.320', '10'],
    ['MPS', '9.138', '1^0^0|1^2^4'],
    ['MPS', '13.011', 'WSQ20'],
    ['MPS', '13.014', 'reserved'],
    ['PMS', '15.200', 'ours'],
  ])('%s may have %s as %s', (type, tag, text) => {
    expect(findingsOf(edited(build(type).transaction, tag, text))).toEqual([]);
  });
});

describe('images', () => {
  const raw = { compression: 'none', data: new Uint8Array(300 * 400) } as const;

  it.each<[string, ...Parameters<typeof build>]>([
    ['1.003 no-prints 502', 'CPS', {}, []],
    ['1.003 no-prints 502', 'PMS', {}, []],
    ['1.003 no-latent 502', 'MMS', {}, []],
    ['1.003 fingers-and-palms 102', 'PMS', {}, [finger(), palm()]],
    ['1.003 record-not-allowed 102', 'CPS', {}, [finger(), palm()]],
    ['1.003 too-many-records 104', 'CPS', {}, Array.from({ length: 15 }, () => finger({ position: 0 }))],
    ['4.002 repeated-idc 115', 'CPS', {}, [finger(), finger({ position: 3, fields: { IDC: [['1']] } })]],
    ['4.004 not-in-table 115', 'CPS', {}, [finger({ position: 15 })]],
    ['4.004 no-position 115', 'CPS', {}, [finger({ position: -1 })]],
    ['4.005 pixel-scale 115', 'CPS', {}, [finger({ ppi: 1000 })]],
    ['', 'CPS', {}, [finger({ position: 13, width: 1378, height: 1280 })]],
    ['4.006 image-too-large 110', 'CPS', {}, [finger({ position: 13, width: 1379 })]],
    ['4.007 image-too-large 110', 'CPS', {}, [finger({ height: 788 })]],
    ['15.006 image-too-large 110', 'PMS', {}, [palm({ width: 877 })]],
    ['13.006 image-too-large warning', 'MPS', {}, [latent({ width: 800 })]],
    ['', 'CPS', {}, [finger({ data: wsq(300, 400, 15) })]],
    ['4.009 over-compressed 117', 'CPS', {}, [finger({ data: wsq(300, 400, 15.01) })]],
    ['4.009 not-wsq 117', 'CPS', {}, [finger({ data: raw.data })]],
    ['4.009 wsq-cut-short 117', 'CPS', {}, [finger({ data: wsq(300, 400).slice(0, -2) })]],
    ['15.999 raw-length 117', 'PMS', {}, [palm({ compression: 'none' })]],
    ['15.009 by-agreement warning, 15.010 by-agreement warning', 'PMS', {}, [palm({ ...raw, ppi: 1000 })]],
    ['9.137 no-minutiae 501', 'MPS', {}, [latent({ minutiae: [] })]],
    ['2.320 too-many-candidates 110', 'MPS', { ENC: '6' }, [latent({ position: 20, impression: 15 })]],
    ['', 'SRE', { RLS: 'CPS|N' }, []],
    ['1.003 result-images 102', 'SRE', { RLS: 'CPS|N' }, [finger()]],
    ['1.003 result-images 102', 'SRE', { RLS: 'MMS|I|1/1|0' }, [finger()]],
    ['1.003 hit-without-image warning', 'SRE', {}, []],
    ['2.064 too-many-candidates 110', 'SRE', { RLS: 'MPS|I|001/011|0' }, [finger()]],
    ['2.063 hit-finger 115', 'SRE', { RLS: 'PMS|I|001/002|0' }, [latent()]],
    ['', 'SRE', { RLS: 'PMS|I|001/002|0', INF: '07' }, [latent()]],
    [' unknown-mnemonic 103', 'CPS', { NAME: 'DOE' }],
    ['1.008 country-prefix 115', 'MPS', { ORI: 'NAFIS' }],
  ])('case %#: %s', (expected, ...request) => {
    expect(brief(build(...request).findings)).toBe(expected);
  });

  it('warns of a latent and minutiae that do not share an IDC', () => {
    const [header, ...rest] = edited(build('MPS').transaction, '9.002', '02').records;
    const transaction = createTransaction(
      header!.fields.filter(({ number }) => number !== 3),
      rest,
    );
    expect(brief(findingsOf(transaction))).toBe(
      '13.002 minutiae-expected warning, 9.002 minutiae-without-image warning',
    );
  });
});

it('names every type, field and item in both languages', () => {
  const labels = [
    pruem,
    ...pruem.transactions,
    ...allFieldRules(pruem).flatMap((rule) => [rule, ...rule.items]),
  ];
  for (const say of languages) for (const { label } of labels) expect(say(label)).not.toBe('');
  expect(pruem.transactions.map(({ type }) => type)).toEqual(TYPES);
});

describe('what is built', () => {
  const undated = latent({ fields: { LCD: [] } });
  const jpeg2000 = latent({ data: Uint8Array.of(0xff, 0x4f, 0xff, 0x51), fields: { CGA: [['J2K']] } });

  it.each<[string, ...Parameters<typeof build>]>([
    ['13.005 date-assumed warning', 'MPS', {}, [undated]],
    ['', 'MPS', { LCD: '2002-05-01' }, [undated]],
    ['15.005 date-assumed warning', 'PMS', {}, [palm({ fields: { PCD: [] } })]],
    ['2.009 names-one-latent 115', 'MMS', {}, [latent(), latent()]],
    ['1.003 several-latents warning', 'MMS', { MID: '' }, [latent(), latent()]],
    ['13.011 wsq-expected warning', 'MPS', {}, [jpeg2000]],
    ['4.009 poor-print warning', 'CPS', {}, [finger({ nfiq: 5 })]],
    ['', 'CPS', {}, [finger({ nfiq: 4 })]],
    ['1.012 other-resolution 115', 'CPS', { NTR: '20.47' }, [finger({ fields: { ISR: [['1']] } })]],
  ])('draws “%s” (%#)', (expected, ...request) => {
    expect(brief(build(...request).findings)).toBe(expected);
  });
});
