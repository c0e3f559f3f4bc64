// The shapes of INT-I's text. Where it prints a format with slashes, the slashes are sent.

import { text, type Content } from '../../rules/define.ts';
import type { CharacterSet } from '../../rules/profile.ts';

const PRINTABLE: CharacterSet = { pattern: /^[ -~]*$/, code: 'interpol.characters' };
const NAME_CHARACTERS: CharacterSet = { pattern: /^[A-Za-z'./+ -]*$/, code: 'interpol.name-characters' };

export function freeText(max: number): Content {
  return text(PRINTABLE, 1, max);
}

function shaped(max: number, pattern: string, code: string): Content {
  return { ...freeText(max), format: { pattern: new RegExp(`^(?:${pattern})$`), code } };
}

const CC = '[A-Z0-9]{2}';
/** Midnight is 2359 or 0001 (2.020). */
const HHMM = '(?!0000)([01]\\d|2[0-3])[0-5]\\d';

export const COUNTRY = shaped(2, CC, 'interpol.country-format');
export const AGENCY = shaped(35, `${CC}/.+`, 'interpol.agency-format');
export const COPY_RECIPIENT = shaped(41, '[A-Z0-9]{2,8}/.{1,32}', 'interpol.agency-format');
export const NUMBER = shaped(35, `${CC}/.+`, 'interpol.number-format');
export const TYPED_NUMBER = shaped(68, `${CC}/[^/]{1,32}/.{1,32}`, 'interpol.typed-number-format');
export const COUNTRY_AND_TEXT = shaped(35, `${CC}(/.*)?`, 'interpol.country-text-format');
export const BIRTHPLACE = shaped(68, `${CC}(/[^/]{0,32}){0,2}`, 'interpol.birthplace-format');
export const CRIME_AREA = shaped(276, `${CC}/[^/]{1,256}(/.{0,16})?`, 'interpol.area-format');
export const ALERT = shaped(164, `${CC}/[^/]{1,32}(/.{0,128})?`, 'interpol.alert-format');
/** The text prints I where its other flags have 1. */
export const TRUE_IDENTITY = shaped(130, '[01I](/.*)?', 'interpol.identity-format');
export const MARK = shaped(1, '[A-J]', 'interpol.mark-format');
export const HEIGHT = shaped(4, 'M\\d{3}|F\\d(0\\d|1[01])', 'interpol.height-format');
export const TIME = shaped(4, HHMM, 'interpol.time-format');
export const TIME_RANGE = shaped(9, `${HHMM}4${HHMM}`, 'interpol.time-range-format');
export const DATE_RANGE = shaped(17, '[\\d*]{8}4[\\d*]{8}', 'interpol.date-range-format');
export const CONTROL_NUMBER = shaped(11, '\\d{10}[A-Z]', 'interpol.tcn-format');
export const RESOLUTION = shaped(5, '\\d\\d\\.\\d\\d', 'interpol.resolution-format');

/** A plus sign can only be the 64th character, where it says that the name was cut (2.030). */
export const NAME: Content = {
  ...shaped(64, '[^/+]+/[^+]*|[^/+][^+]{62}\\+', 'interpol.name-format'),
  characters: NAME_CHARACTERS,
};
