import { expect, it } from 'vitest';
import { fieldNumberOf, fieldOf } from '../../../../core/nist/transaction.ts';
import { interpol } from '../../../../core/profiles/interpol/profile.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { edited } from '../rcmp/packets.ts';
import { built, faults, summary } from './requests.ts';

const received = (tag: string, text: string) =>
  summary(validate(edited(built('CPS').transaction, { [tag]: text }), interpol));

it.each([
  ['2.010', 'NL|123;DE|456'],
  ['2.011', 'NL|PASSPORT/123'],
  ['2.022', 'NL|UTRECHT'],
  ['2.033', 'I;PASSPORT'],
  ['2.037', 'NL;NETHERLANDS;UTRECHT'],
  ['2.071', '|||MN-77'],
  ['2.071', 'NL/UTRECHT|ONE|TWO|THREE'],
])('accepts %s as %s, which the text allows', (tag, text) => {
  expect(received(tag, text)).toEqual([]);
});

it.each([
  ['2.010', 'NLD|123', 'number-format'],
  ['2.038', 'NL/DUTCH;DE/GERMAN', 'too-many-entries'],
  ['2.064', 'CPS;É', 'not-ascii'],
  ['2.200', 'É', 'not-ascii'],
  ['2.019', '20270101', 'dates-disagree?'],
])('finds fault with %s as %s', (tag, text, fault) => {
  expect(received(tag, text)).toEqual([`${tag} ${fault}`]);
});

it('sends with slashes what was given as items', () => {
  const { records } = built('CPS', { CRN: 'NL|123' }).transaction;
  expect(fieldOf(records[1], fieldNumberOf('2.010'))?.value).toEqual([['NL/123']]);
});

it('warns of a change to prints that names no record', () => {
  for (const type of ['SUP', 'DIP']) {
    expect(faults(type, { MN1: '' })).toEqual(['2.010 no-record-named?']);
    expect(faults(type, { MN1: '', CRN: 'CA/1' })).toEqual([]);
  }
  expect(faults('DIP', { MN1: '', TCR: '0200000004H' })).toEqual([]);
});
