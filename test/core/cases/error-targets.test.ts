import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorTarget } from '../../../core/cases/dialogue/error-targets.ts';
import { wordsIn } from '../../support/messages.ts';

const languages = [wordsIn('en'), wordsIn('fr')];
const targetOf = (message: string, code = '100') =>
  errorTarget(
    { code, message },
    { type: 'IMM', flats: [14, 15], namesOf: (label) => languages.map((t) => t(label)) },
  );

test.each([
  ['Invalid value in tag 2.8022.', 'DOB'],
  ['DOB IS NOT VALID', 'DOB'],
  ['The date of birth is after the date of the submission', 'DOB'],
  ['PAYS DE DELIVRANCE DU PASSEPORT INCONNU', 'PCI'],
  ['Height is out of range', 'HGT'],
  ['2.806 does not agree with the date of birth', 'NAME'],
])('"%s" leads to %s', (message, mnemonic) => {
  expect(targetOf(message)).toMatchObject({ kind: 'field', mnemonic });
});

test.each([
  ['Poor quality, FGP=04', { kind: 'finger', finger: 4 }],
  ['No 2.893 for finger 10', { kind: 'finger', finger: 10 }],
  ['Doigt no 7 illisible', { kind: 'finger', finger: 7 }],
  ['LEFT THUMB SMUDGED', { kind: 'finger', finger: 6 }],
  ['14.999 unreadable, FGP=13', { kind: 'flat', position: 13 }],
  ['14.021 is wrong (IDC=02)', { kind: 'flat', position: 15 }],
  ['14.021 is wrong (IDC=03)', { kind: 'capture' }],
  ['2.8084 is incomplete', { kind: 'fingers' }],
  ['Duplicate DCN', { kind: 'review' }],
  ['1.008 is unknown', { kind: 'review' }],
  ['Finger 42 of Essex', { kind: 'review' }],
])('"%s" leads to %o', (message, target) => {
  expect(targetOf(message)).toEqual(target);
});

test('an image error with no place leads to the capture step', () => {
  expect(targetOf('Poor Quality Reason Code. Impressions smudged', 'IMG71')).toEqual({ kind: 'capture' });
});

test('any finger number leads to that finger, whatever follows it', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10 }), fc.string(), (finger, rest) => {
      expect(targetOf(`FGP=${finger} ${rest}`)).toEqual({ kind: 'finger', finger });
    }),
  );
});
