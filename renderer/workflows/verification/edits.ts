import type { Draft } from '../../../core/cases/draft.ts';
import { bestAttempt, chooseAttempt } from '../../../core/cases/editing/attempts.ts';
import { setField, type Edit } from '../../../core/cases/editing/edits.ts';
import { fingersIn, possibleFlats } from '../../../core/fingers/missing.ts';
import { FLAT_POSITIONS, type FlatPosition } from '../../../core/fingers/positions.ts';
import { TEMPORARY_RESIDENT_FILE } from '../../../core/profiles/rcmp/tables.ts';

export function fileNumberIn({ fields }: Draft): string {
  return fields.AFN?.[0]?.[1] ?? '';
}

/** The flat already taken, or else the first that this traveller can give. */
export function usualFlat({ flats, missing }: Draft): FlatPosition {
  return flats[0]?.position ?? possibleFlats(fingersIn(missing))[0] ?? FLAT_POSITIONS[0];
}

export function setFileNumber(number: string): Edit {
  return setField('AFN', [[TEMPORARY_RESIDENT_FILE, number]]);
}

/** One flat is sent. Another that was tried is set aside, so that its faults do not hold the traveller up. */
export function sendOnly(position: FlatPosition): Edit {
  return (draft) => {
    const cleared = { ...draft, flats: [], setAside: [...draft.setAside, ...draft.flats] };
    const best = bestAttempt(cleared, position);
    return best ? chooseAttempt(best.imageId)(cleared) : cleared;
  };
}
