import { traitsOf } from '../../../core/case-types.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { dcnToReuse } from '../../../core/cases/dialogue/dialogue.ts';
import { attributed } from '../../../core/cases/editing/attribution.ts';
import { currentFlats } from '../../../core/cases/editing/flats.ts';
import { withoutHolders } from '../../../core/cases/editing/same-prints.ts';
import { identityIn } from '../../../core/cases/identity.ts';
import { withCorrections } from '../../../core/cases/review/corrections.ts';
import { reviewDraft } from '../../../core/cases/review/review.ts';
import { packetSettings } from '../../../core/contract/session.ts';
import { localDate } from '../../../core/dates.ts';
import type { RequestOf } from '../../../core/host.ts';
import { dcnDate, numericAgency } from '../../../core/profiles/rcmp/control-numbers.ts';
import type { ControlNumbers } from '../../../core/profiles/rcmp/submission.ts';
import { ok, type Result } from '../../../core/result.ts';
import { isAfter } from '../../../core/rules/check-dates.ts';
import { needsSupervisor } from '../../../core/station/roles.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { checkApproval } from '../access/approval.ts';
import { isOwn, permissionsOf, type Caller } from '../access/rights.ts';
import type { ModeStore } from '../outbox/mode-store.ts';
import { storedImage, type AttachmentStore } from '../vault/attachment-store.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { checkFileChange, type Enrolments } from './file-change.ts';
import type { LookUp } from './look-up.ts';
import { accepted, type NumberedPacket } from './numbered-packet.ts';
import { readRejected } from './rejections.ts';

interface Submitter extends Caller {
  readonly store: ModeStore;
  readonly settings: Settings;
  readonly testDestination?: string;
}

async function imagesOf(
  attachments: AttachmentStore,
  { id, draft }: Case,
): Promise<Result<Map<string, Uint8Array>>> {
  const images = new Map<string, Uint8Array>();
  for (const { imageId } of currentFlats(draft)) {
    const wsq = await storedImage(attachments, id, imageId);
    if (!wsq.ok) return wsq;
    images.set(imageId, wsq.value);
  }
  return ok(images);
}

/** The TCN is always new. Only an enrolment has a DCN, which it keeps through its dialogue (ICD 2.2.5). */
async function numbersFor(
  dataDir: string,
  { settings: { agency }, mode }: Submitter,
  record: Case,
  now: Date,
): Promise<Result<ControlNumbers>> {
  const isEnrolment = traitsOf(record.draft.type).enrols;
  // Both numbers name the agency, whose identifier may be the very thing that was corrected.
  const isSameAgency = latestPacket(record)?.tcn.startsWith(numericAgency(agency) ?? '');
  const kept = isEnrolment && isSameAgency ? dcnToReuse(record) : undefined;
  // One issued while the clock was ahead would be refused.
  const dcn = kept && isAfter(dcnDate(kept), localDate(now)) ? undefined : kept;
  const taken = await takeControlNumbers(dataDir, { agency, withDcn: isEnrolment && !dcn, now, mode });
  return taken.ok && dcn ? ok({ ...taken.value, dcn }) : taken;
}

export function enrolmentsFor(submitter: Submitter): Enrolments {
  return { ...submitter.store, isOwn: (caseId) => isOwn(submitter, caseId) };
}

export async function numberSubmission(
  data: DataFolder,
  submitter: Submitter & { readonly lookUp: LookUp },
  record: Case,
  now: Date,
  { supervisor, retypedFileNumber }: RequestOf<'buildPacket'>,
): Promise<Result<NumberedPacket>> {
  const draft = attributed(record.draft, submitter.operator.name, now);
  // With its tables unreadable, the station would build by an older version than the RCMP expects.
  const tables = await data.tables.load();
  if (!tables.ok) return tables;
  const images = await imagesOf(submitter.store.attachments, record);
  if (!images.ok) return images;

  const settings = packetSettings(submitter);
  const inputs = { settings, now, editions: tables.value, wsqOf: (id: string) => images.value.get(id) };
  const review = withCorrections(
    reviewDraft(draft, inputs),
    draft,
    await readRejected(submitter.store.attachments, record),
  );
  const unnumbered = accepted(review);
  if (!unnumbered.ok) return unnumbered;
  const change = await checkFileChange(enrolmentsFor(submitter), submitter.lookUp, record, retypedFileNumber);
  if (!change.ok) return change;
  // Training has no accounts, and so no supervisor to ask.
  const isNeeded =
    submitter.mode !== 'training' &&
    needsSupervisor(permissionsOf(submitter), draft.type, change.value.isInDoubt);
  const approved = await checkApproval(data, submitter.agency, isNeeded, supervisor);
  if (!approved.ok) return approved;

  const numbers = await numbersFor(data.dataDir, submitter, record, now);
  if (!numbers.ok) return numbers;
  const transaction = accepted(reviewDraft(draft, { ...inputs, numbers: numbers.value }));
  if (!transaction.ok) return transaction;
  const kept = withoutHolders({ ...draft, flats: currentFlats(draft), setAside: [] });
  const overruled = review.corrections
    .filter(({ state }) => state === 'overruled')
    .map(({ code, key }) => ({ code, reason: draft.overruled![key]!.trim() }));
  const particulars = {
    ...numbers.value,
    ...approved.value,
    ...(traitsOf(draft.type).enrols && { applicant: identityIn(draft.fields) }),
    ...(overruled.length > 0 && { overruled }),
  };
  return ok({ transaction: transaction.value, particulars, draft: kept });
}
