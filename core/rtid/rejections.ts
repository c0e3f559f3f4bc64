import type { Finger } from '../fingers/positions.ts';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { problem, type Problem } from '../result.ts';
import type { Place } from '../rules/finding.ts';

/** For 2.8060. The ICD lists no codes, so all but IMG71, from its examples, are the simulator's own. */
const ERROR_CODES = {
  invalidField: '10',
  duplicateTcn: '20',
  duplicateDcn: '21',
  unknownFile: '30',
  unknownSubmission: '31',
  unreadableImage: '40',
  poorPrint: 'IMG71',
} as const;

/** One entry of 2.8060, not yet worded. */
export interface Rejection {
  readonly errorCode: string;
  readonly place: Place;
  readonly reason: Problem;
}

function rejection(kind: keyof typeof ERROR_CODES, place: Place, reason: Problem): Rejection {
  return { errorCode: ERROR_CODES[kind], place, reason };
}

export const DUPLICATE_TCN = rejection(
  'duplicateTcn',
  { tag: '1.009', mnemonic: 'TCN' },
  problem('rtid.errors.duplicate-tcn'),
);
export const DUPLICATE_DCN = rejection('duplicateDcn', FIELDS.DCN, problem('rtid.errors.duplicate-dcn'));
export const UNKNOWN_FILE = rejection('unknownFile', FIELDS.IID, problem('rtid.errors.unknown-file'));
export const UNKNOWN_SUBMISSION = rejection(
  'unknownSubmission',
  FIELDS.DCR,
  problem('rtid.errors.unknown-submission'),
);

export function invalidField(place: Place, reason = problem('rtid.errors.value-refused')): Rejection {
  return rejection('invalidField', place, reason);
}

export function unreadableImage(position: number): Rejection {
  return rejection('unreadableImage', { tag: '14.999', position }, problem('rtid.errors.unreadable-image'));
}

export function poorPrint(finger: Finger | undefined): Rejection {
  return rejection('poorPrint', { tag: '14.022', finger }, problem('rtid.errors.poor-print'));
}
