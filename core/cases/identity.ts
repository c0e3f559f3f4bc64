// Whether two sets of details are one person's. Results, purges and the search of earlier prints all ask this.

import { z } from 'zod';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { normaliseItem, normaliseLine } from '../rules/normalise.ts';
import type { FieldValues } from '../rules/profile.ts';

/** In a packet's spelling. What is not known is empty. */
export const identitySchema = z.object({
  surname: z.string(),
  /** All of them, with spaces between. */
  givenNames: z.string(),
  /** CCYYMMDD. The RCMP's may be partial (ICD 5.6). */
  birth: z.string(),
  sex: z.string(),
});

export type Identity = z.infer<typeof identitySchema>;

export const IDENTITY_PARTS = ['surname', 'givenNames', 'birth', 'sex'] as const;
export type IdentityPart = (typeof IDENTITY_PARTS)[number];

/** `compatible`: not the same to the letter, but only by punctuation or by what one side does not know. */
export type Agreement = 'same' | 'compatible' | 'different';

export function identityOf([surname = '', ...given]: readonly string[], birth = '', sex = ''): Identity {
  return {
    surname: normaliseLine(surname),
    givenNames: normaliseLine(given.join(' ')),
    birth: normaliseItem(FIELDS.DOB.items[0]!, birth),
    sex: normaliseLine(sex),
  };
}

export function identityIn({ NAME, DOB, SEX }: FieldValues): Identity {
  return identityOf(NAME?.[0] ?? [], DOB?.[0]?.[0], SEX?.[0]?.[0]);
}

/** Surname first, as in a passport. */
export function fullName({ surname, givenNames }: Identity): string {
  return [surname, givenNames].filter(Boolean).join(', ');
}

/** Year, month and day. A part that is zeros or left off is not known. */
export function birthParts(birth: string): (number | undefined)[] {
  return [birth.slice(0, 4), birth.slice(4, 6), birth.slice(6, 8)].map((part) => Number(part) || undefined);
}

const letters = (name: string): string => name.replaceAll(/[^\p{L}\d]/gu, '');

function birthsAgree(one: string, other: string): boolean {
  const theirs = birthParts(other);
  return birthParts(one).every((part, index) => !part || !theirs[index] || part === theirs[index]);
}

export function agreementOn(part: IdentityPart, one: Identity, other: Identity): Agreement {
  const values = [one[part], other[part]] as const;
  if (values[0] === values[1]) return 'same';
  // Someone may have one name only, so given names are unknown only where the surname is too.
  const isNameless = !one.surname || !other.surname;
  const isCompatible = {
    surname: isNameless || letters(one.surname) === letters(other.surname),
    givenNames: isNameless || letters(one.givenNames) === letters(other.givenNames),
    birth: birthsAgree(one.birth, other.birth),
    sex: values.includes('') || values.includes('U'),
  };
  return isCompatible[part] ? 'compatible' : 'different';
}

export function isAnotherIdentity(one: Identity, other: Identity): boolean {
  return IDENTITY_PARTS.some((part) => agreementOn(part, one, other) === 'different');
}
