import { describe, expect, it } from 'vitest';
import { textAt, type Transaction } from '../../../../core/nist/transaction.ts';
import { errorReply } from '../../../../core/profiles/pruem/error-reply.ts';
import { replyOutcome } from '../../../../core/profiles/pruem/replies.ts';
import { quotaCategoryOf } from '../../../../core/profiles/searches.ts';
import { build, edited, finger, findingsOf, now, TYPES } from './examples.ts';

const answer = (request: Transaction) => errorReply(request, findingsOf(request), { now, serial: 9 });
const textsAt = (transaction: Transaction, ...tags: string[]) => tags.map((tag) => textAt(transaction, tag));

describe('an ERR reply', () => {
  it('reports the two faults of section 4.1.14 to the sender', () => {
    const reply = answer(edited(edited(build('CPS').transaction, '1.009', '0200000004F'), '2.003', '0999'));
    expect(textsAt(reply, '1.004', '1.007', '1.008', '1.010', '2.012', '2.074')).toEqual([
      'ERR',
      'NL/NAFIS',
      'DE/BKA',
      '0200000004F',
      'E999999999',
      '115: IDC 0 FIELD 2.003 INVALID ITEM VALUE\n201: IDC -1 FIELD 1.009 INVALID TCN',
    ]);
  });

  it.each([
    ['CPS', '4.003', '77', '115: IDC 2 FIELD 4.003 '],
    ['CPS', '4.006', '301', '117: IDC 2 FIELD 4.006 '],
    ['CPS', '1.006', '0', '109: IDC -1 FIELD 1.006 '],
    ['CPS', '1.009', 'none', '201: IDC -1 FIELD 1.009 '],
    ['MPS', '9.137', '1^0^0^0^1^0|2^0^0^180^1^0', '110: IDC 1 FIELD 9.137.2 '],
    ['MPS', '2.008', 'X', '108: IDC 0 FIELD 2.008 '],
    ['MPS', '2.007', 'E999999999', '999: OTHER ERROR'],
  ] as const)('to a %s with %s as %s is sound, and says only %s', (type, tag, text, start) => {
    const reply = answer(edited(build(type).transaction, tag, text));
    expect(textAt(reply, '2.074')!.split('\n')).toEqual([expect.stringContaining(start)]);
    expect(findingsOf(reply)).toEqual([]);
  });

  it('names each image that has a fault', () => {
    const { transaction } = build(
      'CPS',
      {},
      [77, 1, 77].map((impression) => finger({ position: 0, impression })),
    );
    expect(replyOutcome(answer(transaction))).toMatchObject({ errors: [{ idc: 1 }, { idc: 3 }] });
  });

  it('echoes the references of a latent, and can come from another agency', () => {
    const reply = errorReply(build('MMS').transaction, [], { now, serial: 9, agency: 'CA/CBSA' });
    expect(textsAt(reply, '1.008', '2.013', '2.014', '2.015')).toEqual([
      'CA/CBSA',
      'E999999999',
      '0001',
      'A',
    ]);
  });
});

describe('what a reply says', () => {
  it.each([
    [
      'CPS|I|001/001|999999',
      {
        kind: 'hit',
        search: 'CPS',
        candidate: 1,
        candidates: 1,
        score: 999_999,
        verified: true,
        reference: 'NL/222222222',
      },
    ],
    [
      'MPS^I^002/010^0',
      {
        kind: 'hit',
        search: 'MPS',
        candidate: 2,
        candidates: 10,
        score: 0,
        verified: false,
        reference: 'NL/222222222',
      },
    ],
    ['PMS|N', { kind: 'no-hit', search: 'PMS' }],
    ['MMS|N|000/000|', { kind: 'no-hit', search: 'MMS' }],
    ['CPS|I|002/001|5', undefined],
    ['CPS|X', undefined],
  ])('%s', (respondents, outcome) => {
    expect(replyOutcome(edited(build('SRE').transaction, '2.064', respondents))).toEqual(outcome);
  });

  it('reads the errors of table A.6.3', () => {
    expect(replyOutcome(build('ERR').transaction)).toMatchObject({
      kind: 'error',
      errors: [
        {
          code: '201',
          idc: -1,
          field: '1.009',
          text: 'WRONG CONTROL CHARACTER',
          meaning: { en: 'Invalid TCN' },
        },
        { code: '115', idc: 0, field: '2.003', text: 'INVALID SYSTEM INFORMATION' },
      ],
    });
  });

  it('keeps errors with no place, and with no code', () => {
    const reply = edited(build('ERR').transaction, '2.074', '3: ERROR: UNAUTHORISED ACCESS\r\nCall us');
    expect(replyOutcome(reply)).toMatchObject({
      errors: [{ code: '003', text: 'ERROR: UNAUTHORISED ACCESS' }, { text: 'Call us' }],
    });
  });
});

it('counts prints and latents against separate quotas, and replies against none', () => {
  expect(TYPES.map(quotaCategoryOf)).toEqual([
    'identified',
    'identified',
    'unidentified',
    'unidentified',
    undefined,
    undefined,
  ]);
});
