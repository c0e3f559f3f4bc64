import { FIRST_AGENCY_ID } from '../../../core/station/agencies.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

/** Which agency each case belongs to. */
export interface Owners {
  agencyOf(caseId: string): string;
  /** Before the case is first written, so that no crash can show it to another agency. */
  claim(caseId: string, agencyId: string): Promise<void>;
  /** Once nothing else is left of the case. */
  release(caseId: string): Promise<void>;
}

/** It is all in file names, so that listing an agency's cases reads none. The first agency's need no mark. */
export async function openOwners(vault: SealedFolder): Promise<Owners> {
  const marks = markersIn(vault.pathOf('owners'));
  const byCase = new Map((await marks.names()).map((name) => name.split('.') as [string, string]));
  const agencyOf = (caseId: string): string => byCase.get(caseId) ?? FIRST_AGENCY_ID;

  async function release(caseId: string): Promise<void> {
    if (byCase.has(caseId)) await marks.remove(`${caseId}.${agencyOf(caseId)}`);
    byCase.delete(caseId);
  }

  return {
    agencyOf,
    release,
    async claim(caseId, agencyId) {
      if (agencyOf(caseId) === agencyId) return;
      // A draft that was discarded may have left its mark.
      await release(caseId);
      await marks.add(`${caseId}.${agencyId}`);
      byCase.set(caseId, agencyId);
    },
  };
}
