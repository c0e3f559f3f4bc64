// What can happen to a request between being composed and leaving, and must then stop it.

import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { isPurged } from '../../../core/cases/dialogue/replies.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { agencyIdentifier } from '../../../core/station/partners/partner.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { partnersIn } from '../../../services/partners/store.ts';
import type { CaseStore } from '../vault/case-store.ts';

/** An enrolment that has left the station may have been purged first, so that stops a request too. */
export async function checkSource(cases: CaseStore, { request }: Draft): Promise<Result<null>> {
  if (!request?.fromCaseId) return ok(null);
  const enrolment = await cases.read(request.fromCaseId);
  if (!enrolment.ok) return enrolment;
  if (!enrolment.value) return fail('request.source-gone');
  if (statusOf(enrolment.value) === 'outdated') return fail('backup.outdated-source');
  return isPurged(enrolment.value) ? fail('request.purged') : ok(null);
}

/** Building a packet may change the case and spacing of 1.007. */
const folded = (identifier: string): string => identifier.replaceAll(' ', '').toUpperCase();

/** A partner's entry can be edited into another agency's, or into a format that allows plain mail. */
export async function checkRecipient(vault: SealedFolder, record: Case): Promise<Result<null>> {
  const recipient = latestPacket(record)?.partner;
  if (!recipient) return ok(null);
  const directory = await partnersIn(vault).read();
  if (!directory.ok) return directory;
  const partner = directory.value.partners.find(({ id }) => id === recipient.id);
  if (!partner) return fail('partners.no-such-partner');
  const isSameAgency = folded(agencyIdentifier(partner)) === folded(recipient.identifier);
  return isSameAgency && partner.profile === record.draft.type
    ? ok(null)
    : fail('request.partner-changed', { name: partner.name });
}
