import { writeFile } from 'node:fs/promises';
import { FIRST_AGENCY_ID } from '../../../core/station/agencies.ts';
import { makeFolder, PRIVATE_FILE } from '../../../services/disk/files.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

/** An empty `CASE.AGENCY` for each case, so that listing an agency's cases reads none. */
export const AGENCY_MARKS = 'agencies';
/** The same from efcd 0.1.0, whose cases did not say. It left the first agency's unmarked. */
export const OLD_MARKS = 'owners';

/** Which agency each case belongs to. The sealed case decides, and reading it corrects this index. */
export interface Owners {
  /** Undefined if it cannot be known. No agency is then shown the case. */
  agencyOf(caseId: string): string | undefined;
  /** Never fails: a mark that cannot be written is made again from its case. */
  note(caseId: string, agencyId: string): Promise<void>;
  release(caseId: string): Promise<void>;
}

/** Agencies by case. */
export async function readMarks(folder: string): Promise<Map<string, string>> {
  return new Map((await markersIn(folder).names()).map((name) => name.split('.') as [string, string]));
}

/** Unless the station `isShared`, it has only ever had its first agency. */
export async function openOwners(vault: SealedFolder, isShared = false): Promise<Owners> {
  const folder = vault.pathOf(AGENCY_MARKS);
  const byCase = await readMarks(folder);

  async function remark(caseId: string, agencyId?: string): Promise<void> {
    const old = byCase.get(caseId);
    if (old === agencyId) return;
    if (agencyId) byCase.set(caseId, agencyId);
    else byCase.delete(caseId);
    try {
      if (old) await markersIn(folder).remove(`${caseId}.${old}`);
      if (!agencyId) return;
      await makeFolder(folder);
      await writeFile(vault.pathOf(`${AGENCY_MARKS}/${caseId}.${agencyId}`), '', { mode: PRIVATE_FILE });
    } catch {
      // The index in memory is right, and the case itself is not affected.
    }
  }

  return {
    agencyOf: (caseId) => byCase.get(caseId) ?? (isShared ? undefined : FIRST_AGENCY_ID),
    note: remark,
    release: (caseId) => remark(caseId),
  };
}
