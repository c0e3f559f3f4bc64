// The values of a submission that nobody needs to type.

import { formatDate, formatGmt, localDate, parseDate } from '../../dates.ts';
import { FLAT_POSITIONS, PLAIN_IMPRESSION } from '../../fingers/positions.ts';
import { PPI } from '../../imaging/image.ts';
import { toValues } from '../../rules/assembly.ts';
import { isAfter } from '../../rules/check-dates.ts';
import type { FieldValue, FieldValues } from '../../rules/profile.ts';
import { twoDigits } from '../../two-digits.ts';
import { formatDcn, formatTcn, numericAgency } from './control-numbers.ts';
import type { ControlNumbers, Submission, SubmittedFlat } from './submission.ts';
import { NO_RESOLUTION, RESOLUTION_OF_FLATS, STANDARD_VERSION } from './type-1.ts';
import { ICD_VERSION, MISSING_IMAGE } from './type-2-fields.ts';

/** Midway between 1 and 9. The ICD names no default. */
const PRIORITY = '5';

const NOON = 12;

/** Stands in while the originating agency is absent or mistyped. */
const NO_AGENCY = '0000000';

/** Well-formed, but not reserved: for checking a submission before its numbers are taken. */
export function provisionalNumbers(given: FieldValues, now: Date): ControlNumbers {
  const agency = numericAgency(given.OAI?.[0]?.[0] ?? '') ?? NO_AGENCY;
  return { tcn: formatTcn(agency, 1), dcn: formatDcn(agency, dayOfIssue(given.DAT?.[0]?.[0], now), 1) };
}

/** A DCN may not be later than its packet, so one that is given an earlier date takes a DCN of that day. */
export function dayOfIssue(packetDate: string | undefined, now: Date): Date {
  const date = parseDate(packetDate ?? '');
  return date && isAfter(localDate(now), date) ? new Date(date.year, date.month - 1, date.day, NOON) : now;
}

/** For any submission. Each takes only the fields that it has. */
export function defaultValues({ type }: Submission, now: Date, { tcn, dcn }: ControlNumbers): FieldValues {
  const today = formatDate(localDate(now));
  const resolution = type === 'IMM' || type === 'VER' ? RESOLUTION_OF_FLATS : NO_RESOLUTION;
  return toValues({
    VER: STANDARD_VERSION,
    TOT: type,
    DAT: today,
    PRY: PRIORITY,
    TCN: tcn,
    NSR: resolution,
    NTR: resolution,
    GMT: formatGmt(now),
    IDC: twoDigits(0),
    DCN: dcn,
    RET: 'Y',
    ...(type === 'IMM' && { DPR: today }),
    NVN: ICD_VERSION,
    IFIL: '01',
  });
}

/** Adds an MI row to 2.8084 for each flat that has neither an image nor a row. */
export function withMissingImages(given: FieldValue, flats: readonly SubmittedFlat[]): FieldValue {
  const absent = FLAT_POSITIONS.filter((position) => !flats.some((flat) => flat.position === position))
    .map(twoDigits)
    .filter((position) => !given.some(([declared]) => declared === position));
  return [...given, ...absent.map((position) => [position, MISSING_IMAGE, ''])];
}

/** The text of a Type-14 record. `values` are those of Type-1 and Type-2. */
export function flatValues(flat: SubmittedFlat, idc: number, values: FieldValues): FieldValues {
  return toValues({
    IDC: twoDigits(idc),
    IMP: PLAIN_IMPRESSION[flat.source],
    SRC: values.OAI?.[0]?.[0],
    TCD: (values.DPR ?? values.DAT)?.[0]?.[0],
    HLL: flat.width,
    VLL: flat.height,
    SLC: '1',
    HPS: PPI,
    VPS: PPI,
    CGA: 'WSQ20',
    BPX: '8',
    FGP: twoDigits(flat.position),
    IMTC: '2',
    SEG: flat.boxes.map(({ finger, left, right, top, bottom }) => [
      twoDigits(finger),
      ...[left, right, top, bottom].map(String),
    ]),
    IQM: flat.boxes.map(({ finger, nfiq }) => [twoDigits(finger), String(nfiq)]),
  });
}
