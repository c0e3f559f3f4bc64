import { goTo } from '../app/route.ts';
import { useZones } from './use-zones.ts';

/** By case id: a zone on its way to the enrolment that it started. */
export const carriedZones = new Map<string, string>();

function startEnrolment(text: string): void {
  const caseId = crypto.randomUUID();
  carriedZones.clear();
  carriedZones.set(caseId, text);
  goTo({ page: 'case', caseId, step: 'applicant' });
}

/** While the calling page is shown, reading a passport starts an enrolment with it. */
export function usePassportStartsEnrolment(): void {
  useZones(startEnrolment);
}
