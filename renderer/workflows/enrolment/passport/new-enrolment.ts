import { blankDraft, startCase } from '../../../shared/open-case/opening.ts';
import { useZones } from './use-zones.ts';

/** By case id: a zone on its way to the enrolment that it started. */
export const carriedZones = new Map<string, string>();

export function startEnrolment(text: string): void {
  carriedZones.clear();
  carriedZones.set(startCase(blankDraft('IMM')), text);
}

/** Draws nothing. While it is mounted, reading a passport starts an enrolment with it. */
export function PassportListener(): null {
  useZones(startEnrolment);
  return null;
}
