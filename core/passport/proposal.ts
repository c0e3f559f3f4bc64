import type { Draft } from '../cases/draft.ts';
import type { Edit } from '../cases/editing/edits.ts';
import { identityIn, isAnotherIdentity } from '../cases/identity.ts';
import { ageOn, daysBetween, parseDate, type CalendarDate } from '../dates.ts';
import { OTHER_COUNTRY, UNKNOWN_COUNTRY } from '../profiles/rcmp/countries.ts';
import { type2Rules } from '../profiles/rcmp/profile.ts';
import { problem, type Problem } from '../result.ts';
import { normaliseItem, normaliseLine } from '../rules/normalise.ts';
import type { FieldRule, Editions } from '../rules/profile.ts';
import { countryOf } from './states.ts';
import type { Zone } from './zone.ts';

/** What a zone would put in one field. */
interface Entry {
  readonly rule: FieldRule;
  readonly items: readonly string[];
  /** What the field holds now, as it would be sent. */
  readonly current: readonly string[];
  /** Each way in which `items` differs from the document, and anything to check. */
  readonly notes: readonly Problem[];
}

export interface Proposal {
  readonly entries: readonly Entry[];
  readonly warnings: readonly Problem[];
}

type Reading = Pick<Entry, 'items' | 'notes'>;

/** Up to this age in years, the holder could as well be a century older. */
const AMBIGUOUS_AGE = 15;

export function propose(
  zone: Zone,
  fields: Draft['fields'],
  today: CalendarDate,
  editions: Editions,
): Proposal {
  function entry(mnemonic: string, read: (rule: FieldRule, current: string[]) => Reading): Entry {
    const rule = type2Rules('IMM').find((each) => each.mnemonic === mnemonic)!;
    const current = rule.items.map((item, index) =>
      normaliseItem(item, fields[mnemonic]?.[0]?.[index] ?? ''),
    );
    return { rule, current, ...read(rule, current) };
  }
  const expiry = parseDate(`20${zone.expiry}`);
  return {
    entries: [
      entry('NAME', (rule) => readName(zone.name, rule)),
      entry('DOB', (_, [current = '']) => readBirth(zone.birth, current, today)),
      entry('SEX', () => readSex(zone.sex)),
      entry('PCI', () => readCountry(zone, editions)),
    ],
    warnings: notesOf({ expired: expiry !== undefined && daysBetween(today, expiry) < 0 }),
  };
}

export function accept({ entries }: Proposal): Edit {
  const filled = Object.fromEntries(entries.map(({ rule, items }) => [rule.mnemonic, [[...items]]]));
  return (draft) => ({ ...draft, fields: { ...draft.fields, ...filled } });
}

export function hasPrints({ flats, setAside }: Draft): boolean {
  return flats.length + setAside.length > 0;
}

/** Whether accepting would give another person what the draft holds of its applicant's hands or file. */
export function isSomeoneElse(proposal: Proposal, draft: Draft): boolean {
  const { missing, fields } = draft;
  const holdsMore = hasPrints(draft) || missing.length > 0 || Boolean(fields.CNON?.[0]?.[0]?.trim());
  return holdsMore && isAnotherIdentity(identityIn(fields), identityIn(accept(proposal)(draft).fields));
}

function notesOf(applies: Record<string, boolean>, params?: Problem['params']): Problem[] {
  return Object.keys(applies).flatMap((key) =>
    applies[key] ? [problem(`passport.notes.${key}`, params)] : [],
  );
}

/** Nothing is dropped: what does not fit is left for the officer to shorten. */
function readName(printed: string, rule: FieldRule): Reading {
  const [primary = [], ...others] = printed.split('<<').map((part) => part.split('<').filter(Boolean));
  const [surname, given] = primary.length > 0 ? [primary, others.flat()] : [others.flat(), []];
  const last = rule.items.length - 2;
  const names = [surname.join(' '), ...given.slice(0, last), given.slice(last).join(' ')];
  const items = rule.items.map((_, index) => names[index] ?? '');
  const notes = notesOf({
    'one-name': given.length === 0,
    'name-may-be-cut': !printed.endsWith('<'),
    'many-given-names': given.length > last + 1,
    'name-too-long': rule.items.some(({ max }, index) => items[index]!.length > max),
  });
  return { items, notes };
}

/** The zone has no century, so it is the latest that does not put the birth in the future. */
function readBirth(printed: string, current: string, today: CalendarDate): Reading {
  for (const century of ['20', '19']) {
    const date = parseDate(century + printed);
    if (!date || daysBetween(date, today) < 0) continue;
    const isAmbiguous = ageOn(date, today) <= AMBIGUOUS_AGE;
    return { items: [century + printed], notes: notesOf({ century: isAmbiguous }, { year: date.year }) };
  }
  // A date already entered stays, unless the known digits contradict it.
  const agrees = new RegExp(`^..${printed.replaceAll('<', '.')}$`).test(current);
  return { items: [agrees ? current : ''], notes: notesOf({ 'partial-birth': true }, { printed }) };
}

function readSex(printed: string): Reading {
  const isKnown = printed === 'M' || printed === 'F';
  return { items: [isKnown ? printed : 'U'], notes: notesOf({ sex: !isKnown }, { printed }) };
}

/** 2.8961 is the passport's country. A visa is issued by another, so its holder's nationality stands in. */
function readCountry({ kind, issuer, nationality }: Zone, editions: Editions): Reading {
  const state = (kind === 'visa' ? nationality : issuer).replaceAll('<', '');
  const [code, name] = countryOf(state, editions);
  const applies = {
    visa: kind === 'visa',
    'foreign-card': kind === 'card' && issuer !== nationality,
    'no-state': code === UNKNOWN_COUNTRY,
    'other-country': code === OTHER_COUNTRY && name !== '',
    'unknown-state': code === OTHER_COUNTRY && name === '',
  };
  return { items: [code, normaliseLine(name)], notes: notesOf(applies, { state }) };
}
