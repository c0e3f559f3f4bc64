import { dayOfYear, localDate, utcDate, type CalendarDate } from '../../dates.ts';
import { PROVINCE_NUMBERS } from './regions.ts';

/** A province's letters and five digits (ICD 2.2.2). */
export const AGENCY_IDENTIFIER = new RegExp(`^(${[...PROVINCE_NUMBERS.keys()].join('|')})\\d{5}$`);

export const MAX_TCN_SEQUENCE = 999_999;
export const MAX_DCN_SEQUENCE = 9999;

const LAST_DCN_YEAR = 2099;

/** The external format flag and the document flag (ICD 4.2, 2.800). */
export const DCN_FLAGS = '10';

interface DcnParts {
  readonly year: number;
  readonly day: number;
  readonly agency: string;
  readonly sequence: number;
  readonly flags: string;
}

/** NS12345 is 0312345. Undefined if `identifier` is not an agency's. */
export function numericAgency(identifier: string): string | undefined {
  if (!AGENCY_IDENTIFIER.test(identifier)) return undefined;
  return `${PROVINCE_NUMBERS.get(identifier.slice(0, 2))}${identifier.slice(2)}`;
}

/** 0312345 is NS12345. Undefined if `number` is not an agency's. */
export function agencyOfNumber(number: string): string | undefined {
  const identifiers = [...PROVINCE_NUMBERS.keys()].map((letters) => letters + number.slice(2));
  return identifiers.find((identifier) => numericAgency(identifier) === number);
}

/** `agency` is the numeric identifier (ICD 2.2.3). */
export function formatTcn(agency: string, sequence: number): string {
  return agency + padded(sequence, 6);
}

/** `agency` is the numeric identifier. The day is the station's local one. */
export function formatDcn(agency: string, date: Date, sequence: number): string {
  const day = localDate(date);
  // The century digit is 1 for 20xx, so with the year it counts from 1900.
  const body =
    padded(day.year - 1900, 3) + padded(dayOfYear(day), 3) + agency + padded(sequence, 4) + DCN_FLAGS;
  return body + checkDigit(body);
}

/** `dcn` has twenty digits. */
export function dcnParts(dcn: string): DcnParts {
  return {
    year: 1900 + Number(dcn.slice(0, 3)),
    day: Number(dcn.slice(3, 6)),
    agency: dcn.slice(6, 13),
    sequence: Number(dcn.slice(13, 17)),
    flags: dcn.slice(17, 19),
  };
}

/** The day on which a DCN says that it was issued, if there is such a day. */
export function dcnDate(dcn: string): CalendarDate | undefined {
  const { year, day } = dcnParts(dcn);
  const date = utcDate(new Date(Date.UTC(year, 0, day)));
  return date.year === year && year <= LAST_DCN_YEAR ? date : undefined;
}

/** Modulo 10, with weights 3 and 1 alternating from the right (ICD 4.2, 2.800). */
export function checkDigit(digits: string): string {
  const sum = Array.from(digits, Number)
    .reverse()
    .reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 3 : 1), 0);
  return String((10 - (sum % 10)) % 10);
}

export function endsInCheckDigit(dcn: string): boolean {
  return dcn.endsWith(checkDigit(dcn.slice(0, -1)));
}

function padded(value: number, width: number): string {
  if (!Number.isInteger(value) || value < 0 || value >= 10 ** width) {
    throw new RangeError(`${value} does not fit ${width} digits of a control number`);
  }
  return String(value).padStart(width, '0');
}
