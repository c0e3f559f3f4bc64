// The kinds of value that several records share.

import { digits, text, type Content } from '../../rules/define.ts';
import type { CharacterSet } from '../../rules/profile.ts';

/** Appendix 3. */
export const PRINTABLE: CharacterSet = { pattern: /^[ -~]*$/, code: 'pruem.ascii-only' };

export const COUNTRY_PREFIX = /^[A-Z0-9]{2}\/(?=.)/;

/** What may follow the country code. */
export const MAX_NAME_LENGTH = 32;

export function afterCountry(characters: CharacterSet): Content {
  const format = { pattern: COUNTRY_PREFIX, code: 'pruem.country-prefix' };
  return { ...text(characters, 'CC/1'.length, 'CC/'.length + MAX_NAME_LENGTH), format };
}

/** Appendix 5, note 1. */
export const AGENCY = afterCountry({ pattern: /^..\/[\w. -]*$/, code: 'pruem.agency-characters' });

export function between(min: number, max: number, width: number = String(max).length): Content {
  return { ...digits(1, width), range: { min, max } };
}

export const LENGTH = digits(2, 9);
export const IDC = digits(1, 4);
