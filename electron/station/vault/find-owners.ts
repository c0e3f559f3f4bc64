// Gives each case its agency when a mode is opened: from the case, or else from what efcd 0.1.0 left.

import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { numericAgency } from '../../../core/profiles/rcmp/control-numbers.ts';
import { FIRST_AGENCY_ID, type AgencyProfile } from '../../../core/station/agencies.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { readStoredCase, writeStoredCase, type CaseIndex } from './case-store.ts';
import type { DataFolder } from './data-folder.ts';
import { OLD_MARKS, openOwners, readMarks, type Owners } from './owners.ts';

export interface Staff {
  readonly agencies: readonly Pick<AgencyProfile, 'id' | 'agency'>[];
  readonly accounts: readonly { readonly id: string; readonly agencyId: string }[];
}

/**
 * In 0.1.0 no mark meant the first agency, but a backup could lose the mark of a case that retention was removing.
 * Such a case has a packet, so its TCN and whoever opened it say whose it is. Where they disagree, it may be nobody's.
 */
export function agencyOfUnmarked(record: Case, { agencies, accounts }: Staff): string | undefined {
  const packet = latestPacket(record);
  if (!packet || agencies.length === 1) return FIRST_AGENCY_ID;
  const [opened] = record.events;
  const opener = accounts.find(({ id }) => opened?.kind === 'opened' && id === opened.operatorId)?.agencyId;
  const senders = agencies
    .filter(({ agency }) => numericAgency(agency) === packet.tcn.slice(0, -6))
    .map(({ id }) => id);
  if (opener && senders.includes(opener)) return opener;
  // A request's TCN names no agency, nor does one whose agency has changed its identifier since.
  const candidates = senders.length > 0 ? senders : [opener];
  return candidates.includes(FIRST_AGENCY_ID) ? FIRST_AGENCY_ID : undefined;
}

/** Seals the agency into a case that does not name one, at the same revision. False if it cannot be read. */
export async function sealAgency(
  vault: SealedFolder,
  owners: Owners,
  { id, revision }: Pick<Case, 'id' | 'revision'>,
  marked: string,
): Promise<boolean> {
  await owners.note(id, marked);
  const stored = await readStoredCase(vault, id, revision);
  if (!stored.ok) return false;
  if (stored.value.agencyId) await owners.note(id, stored.value.agencyId);
  else await writeStoredCase(vault, { ...stored.value, agencyId: marked });
  return true;
}

/** A step that fails, as on a full disk, keeps nobody out, and is tried again at the next start. */
export async function findOwners(
  { turns, log }: Pick<DataFolder, 'turns' | 'log'>,
  vault: SealedFolder,
  index: CaseIndex,
  staff: Staff | undefined,
): Promise<Owners> {
  const owners = await openOwners(vault, staff && staff.agencies.length > 1);
  const oldFolder = vault.pathOf(OLD_MARKS);
  const inTurn = (id: string, work: () => Promise<void>): Promise<void> =>
    turns.take(id, work).catch((error: unknown) => log('signIn', error));

  for (const [id, agencyId] of await readMarks(oldFolder))
    await inTurn(id, async () => {
      const revision = index.get(id);
      if (!revision || (await sealAgency(vault, owners, { id, revision }, agencyId)))
        await markersIn(oldFolder).remove(`${id}.${agencyId}`);
    });

  for (const [id, revision] of index)
    if (staff && !owners.agencyOf(id))
      await inTurn(id, async () => {
        const stored = await readStoredCase(vault, id, revision);
        const agencyId = stored.ok && (stored.value.agencyId ?? agencyOfUnmarked(stored.value, staff));
        // The first agency's are sealed at their next change, so that this sign-in need not write them all.
        if (agencyId === FIRST_AGENCY_ID) await owners.note(id, agencyId);
        else if (agencyId) await sealAgency(vault, owners, { id, revision }, agencyId);
      });
  return owners;
}
