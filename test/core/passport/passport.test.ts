import { iso31661 } from 'iso-3166';
import { parse } from 'mrz';
import { describe, expect, it } from 'vitest';
import { propose } from '../../../core/passport/proposal.ts';
import { readZone, resemblesZone } from '../../../core/passport/zone.ts';
import { itemProblem } from '../../../core/rules/check-item.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { wordsIn } from '../../support/messages.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { passport } from './zones.ts';

const TODAY = { year: 2026, month: 6, day: 15 };
const WORDS = [wordsIn('en'), wordsIn('fr')];
const ANNA = 'ERIKSSON<<ANNA<MARIA';

/** The specimens of ICAO Doc 9303. */
const SPECIMENS = {
  TD3: `${`P<UTO${ANNA}`.padEnd(44, '<')}\nL898902C36UTO7408122F1204159ZE184226B<<<<<10`,
  TD2: `${`I<UTO${ANNA}`.padEnd(36, '<')}\nD231458907UTO7408122F1204159<<<<<<<6`,
  TD1: `I<UTOD231458907<<<<<<<<<<<<<<<\n7408122F1204159UTO<<<<<<<<<<<6\n${ANNA.padEnd(30, '<')}`,
  'TD1 with a long number': `I<UTOD23145890<7349<<<<<<<<<<<\n3407127M9507122UTO<<<<<<<<<<<2\n${ANNA.padEnd(30, '<')}`,
  'MRV-A': `${`V<UTO${ANNA}`.padEnd(44, '<')}\nL8988901C4XXX4009078F96121096ZE184226B<<<<<<`,
  'MRV-B': `${`V<UTO${ANNA}`.padEnd(36, '<')}\nL8988901C4XXX4009078F9612109<<<<<<<<`,
};

function filled(text: string, fields = {}) {
  const { entries, warnings } = propose(valueOf(readZone(text)), fields, TODAY, NO_UPDATES);
  const notes = [...warnings, ...entries.flatMap((entry) => entry.notes)];
  for (const t of WORDS) for (const { code, params } of notes) expect(t(code, params)).not.toContain('{{');
  const [name, birth, sex, country] = entries.map(({ items }) => items.filter(Boolean).join('|'));
  return { name, birth, sex, country, entries, notes: notes.map(({ code }) => code.split('.').at(-1)) };
}

describe.each(Object.entries(SPECIMENS))('the specimen %s', (_, text) => {
  it('is read', () => {
    expect(resemblesZone(text)).toBe(true);
    expect(filled(text).name).toBe('ERIKSSON|ANNA|MARIA');
  });

  it('is read alike however a reader frames it', () => {
    const forms = [
      text.toLowerCase(),
      `\x02]Q0${text}\x03\r`,
      `OCR:${text}END`,
      `${text.replaceAll('<', ' <')}\n`,
    ];
    for (const form of [...forms, ...['', '\r', '\r\n', '\t'].map((end) => text.replaceAll('\n', end))])
      expect(readZone(form)).toEqual(readZone(text));
  });

  it('is refused when any character is lost', () => {
    const joined = text.replaceAll('\n', '');
    for (let at = 0; at < joined.length; at++)
      expect(readZone(joined.slice(0, at) + joined.slice(at + 1)).ok).toBe(false);
  });
});

describe('check digits', () => {
  it.each(['TD1', 'TD2', 'TD3'] as const)(
    'agree with the mrz package on each misread digit of %s',
    (format) => {
      const text = SPECIMENS[format];
      for (const { index, 0: digit } of text.matchAll(/\d/g)) {
        const misread = text.slice(0, index) + ((Number(digit) + 1) % 10) + text.slice(index + 1);
        const checks = parse(misread.split('\n')).details.filter(({ field }) =>
          field?.endsWith('CheckDigit'),
        );
        expect(readZone(misread).ok).toBe(checks.every(({ valid }) => valid));
      }
    },
  );

  it('name the part that is wrong', () => {
    const { code, params } = errorOf(readZone(SPECIMENS.TD3.replace('740812', '740813')));
    expect(WORDS[0]!(code, params)).toContain('of the date of birth');
    expect(WORDS[1]!(code, params)).toContain('de la date de naissance');
  });

  it('may be a filler for an empty field', () => {
    const text = `${passport().slice(0, 45)}AB123456<4UTO9001011F3001019<<<<<<<<<<<<<<<8`;
    expect(filled(text).birth).toBe('19900101');
  });

  it('do not let a damaged passport pass as the visa that its name hides', () => {
    expect(readZone(passport({ name: 'SILVAEXEMPLE<<ZOE' }).replace('P<', '')).ok).toBe(false);
  });
});

describe('the applicant', () => {
  it.each([
    [{}, { name: 'EXEMPLE|ZOE', birth: '19900412', sex: 'F', country: '608', notes: [] }],
    [{ name: 'DE<LA<FICTION<<ZOE' }, { name: 'DE LA FICTION|ZOE', notes: [] }],
    [{ name: 'SOLO' }, { name: 'SOLO', notes: ['one-name'] }],
    [{ name: '<<SOLO' }, { name: 'SOLO', notes: ['one-name'] }],
    [{ name: 'X<<A<B<C<D<E<F' }, { name: 'X|A|B|C|D E F', notes: ['many-given-names'] }],
    [{ name: `X<<${'A'.repeat(21)}` }, { name: `X|${'A'.repeat(21)}`, notes: ['name-too-long'] }],
    [{ name: `${'X'.repeat(34)}<<ZOE` }, { notes: ['name-may-be-cut'] }],
    [{ sex: 'X' }, { sex: 'U', notes: ['sex'] }],
    [{ sex: '<' }, { sex: 'U', notes: ['sex'] }],
    [{ birth: '000229' }, { birth: '20000229', notes: [] }],
    [{ birth: '260615' }, { birth: '20260615', notes: ['century'] }],
    [{ birth: '260616' }, { birth: '19260616' }],
    [{ birth: '900231' }, { birth: '', notes: ['partial-birth'] }],
    [{ expiry: '260614' }, { notes: ['expired'] }],
    [{ state: 'D<<' }, { country: '276', notes: [] }],
    [{ state: 'GBN' }, { country: '826', notes: [] }],
    [{ state: 'RKS' }, { country: '998|KOSOVO', notes: ['other-country'] }],
    [{ state: 'CUW' }, { country: '998|CURACAO', notes: ['other-country'] }],
    [{ state: 'UNO' }, { country: '998|UNITED NATIONS' }],
    [{ state: 'UTO' }, { country: '998', notes: ['unknown-state'] }],
  ])('of a passport with %j is %j', (details, expected) => {
    expect(filled(passport(details))).toMatchObject(expected);
  });

  it('is asked for a partial birth date, unless the one entered agrees', () => {
    const text = `${passport().slice(0, 45)}AB123456<4UTO90<<<<3F3001019<<<<<<<<<<<<<<<4`;
    expect(filled(text)).toMatchObject({
      name: 'EXEMPLE|ZOE',
      birth: '',
      sex: 'F',
      notes: ['partial-birth'],
    });
    expect(filled(text, { DOB: [['1990-04-12']] }).birth).toBe('19900412');
    expect(filled(text, { DOB: [['1985-04-12']] }).birth).toBe('');
  });

  it('is not given the country that issued a visa', () => {
    const visa = SPECIMENS['MRV-A'].replace('UTO', 'CAN');
    expect(filled(visa.replace('XXX', 'PHL'))).toMatchObject({ country: '608', notes: ['visa'] });
    expect(filled(visa)).toMatchObject({ country: '999', notes: ['visa', 'no-state'] });
  });

  it('has a country that the RCMP takes, for every ISO 3166 state and each of ICAO’s other issuers', () => {
    const others = 'EUE RKS UNA UNK UNO XBA XCC XCE XCO XDC XEC XES XIM XMP XOM XPO'.split(' ');
    for (const state of [...iso31661.map(({ alpha3 }) => alpha3), ...others]) {
      const { rule, items } = filled(passport({ state })).entries.at(-1)!;
      expect(items[1] !== '').toBe(items[0] === '998');
      expect(
        items.flatMap((item, at) => (item && itemProblem(rule.items[at]!, item, NO_UPDATES)) || []),
      ).toEqual([]);
    }
  });
});

it.each(['', 'Côté-Exemple', '<script>alert(1)</script>', '1'.repeat(32)])('%j is not a zone', (text) => {
  expect(resemblesZone(text)).toBe(false);
  expect(errorOf(readZone(text)).code).toBe('passport.unreadable');
});
