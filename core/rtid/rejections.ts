import type { Finger } from '../fingers/positions.ts';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { problem, type Problem } from '../result.ts';
import type { Place } from '../rules/finding.ts';

/** For 2.8060. The ICD lists no codes, so all but IMG71, from its examples, are the simulator's own. */
const ERROR_CODES = {
  'value-refused': '10',
  'duplicate-tcn': '20',
  'duplicate-dcn': '21',
  'unknown-file': '30',
  'unknown-submission': '31',
  'unreadable-image': '40',
  'poor-print': 'IMG71',
} as const;

/** One entry of 2.8060, not yet worded. */
export interface Rejection {
  readonly errorCode: string;
  readonly place: Place;
  readonly reason: Problem;
}

function rejection(
  kind: keyof typeof ERROR_CODES,
  place: Place,
  reason = problem(`rtid.errors.${kind}`),
): Rejection {
  return { errorCode: ERROR_CODES[kind], place, reason };
}

export const DUPLICATE_TCN = rejection('duplicate-tcn', { tag: '1.009', mnemonic: 'TCN' });
export const DUPLICATE_DCN = rejection('duplicate-dcn', FIELDS.DCN);
export const UNKNOWN_FILE = rejection('unknown-file', FIELDS.IID);
export const UNKNOWN_SUBMISSION = rejection('unknown-submission', FIELDS.DCR);

export function invalidField(place: Place, reason?: Problem): Rejection {
  return rejection('value-refused', place, reason);
}

export function unreadableImage(position: number): Rejection {
  return rejection('unreadable-image', { tag: '14.999', position });
}

export function poorPrint(finger: Finger | undefined): Rejection {
  return rejection('poor-print', { tag: '14.022', finger });
}
