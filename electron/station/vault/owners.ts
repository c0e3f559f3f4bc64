import { FIRST_AGENCY_ID } from '../../../core/station/agencies.ts';
import { markersIn } from '../disk/markers.ts';
import type { SealedFolder } from './sealed-folder.ts';

/** Which agency each case belongs to. */
export interface Owners {
  agencyOf(caseId: string): string;
  /** Before the case is first written, so that no crash can show it to another agency. */
  claim(caseId: string, agencyId: string): Promise<void>;
}

/** It is all in file names, so that listing an agency's cases reads none. The first agency's need no mark. */
export async function openOwners(vault: SealedFolder): Promise<Owners> {
  const marks = markersIn(vault.pathOf('owners'));
  const byCase = new Map((await marks.names()).map((name) => name.split('.') as [string, string]));
  const agencyOf = (caseId: string): string => byCase.get(caseId) ?? FIRST_AGENCY_ID;
  return {
    agencyOf,
    async claim(caseId, agencyId) {
      const former = agencyOf(caseId);
      if (former === agencyId) return;
      // Left by a draft that was discarded.
      if (byCase.has(caseId)) await marks.remove(`${caseId}.${former}`);
      await marks.add(`${caseId}.${agencyId}`);
      byCase.set(caseId, agencyId);
    },
  };
}
