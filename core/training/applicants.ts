import type { Draft } from '../cases/draft.ts';
import { checkDigit } from '../passport/check-digits.ts';

/** An invented person, as their passport describes them. */
export interface Applicant {
  readonly surname: string;
  readonly given: string;
  /** CCYYMMDD */
  readonly birth: string;
  readonly sex: 'F' | 'M';
  /** The three letters of ICAO Doc 9303. */
  readonly state: string;
}

const LINE_LENGTH = 44;
const PASSPORT_NUMBER = 'SPECIMEN1';
const EXPIRY = '991231';

/** The machine-readable zone of the applicant's passport (ICAO Doc 9303, part 4). */
export function passportOf({ surname, given, birth, sex, state }: Applicant): string {
  const [number, born, expiry, personal] = [PASSPORT_NUMBER, birth.slice(2), EXPIRY, '<'.repeat(14)].map(
    (text) => `${text}${checkDigit(text)}`,
  );
  const composite = checkDigit([number, born, expiry, personal].join(''));
  return [
    `P<${state}${surname}<<${given}`.toUpperCase().padEnd(LINE_LENGTH, '<'),
    [number, state, born, sex, expiry, personal, composite].join(''),
  ].join('\n');
}

export function identityFields({ surname, given, birth, sex }: Applicant): Draft['fields'] {
  return { NAME: [[surname.toUpperCase(), given.toUpperCase(), '', '', '']], DOB: [[birth]], SEX: [[sex]] };
}
