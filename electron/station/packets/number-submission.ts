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
import { ok, type Result } from '../../../core/result.ts';
import { isAfter } from '../../../core/rules/check-dates.ts';
import { needsSupervisor } from '../../../core/station/roles.ts';
import { takeControlNumbers, type ControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { loadTables } from '../../../services/tables/load.ts';
import { checkApproval } from '../access/approval.ts';
import { isOwn, standingIn } from '../access/rights.ts';
import type { Context, Shift } from '../operations/context.ts';
import { storedImage } from '../vault/attachment-store.ts';
import { checkFileChange, type Enrolments } from './file-change.ts';
import { accepted, type NumberedPacket } from './numbered-packet.ts';
import { readRejected } from './rejections.ts';

async function imagesOf(
  { attachments }: Shift,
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
  { dataDir }: Context,
  { settings: { agency }, mode }: Shift,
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

export function enrolmentsFor(shift: Shift): Enrolments {
  return { ...shift.post.desk, isOwn: (caseId) => isOwn(shift, caseId) };
}

export async function numberSubmission(
  context: Context,
  shift: Shift,
  record: Case,
  now: Date,
  { supervisor, retypedFileNumber }: RequestOf<'buildPacket'>,
): Promise<Result<NumberedPacket>> {
  const draft = attributed(record.draft, shift.operator.name, now);
  // With its tables unreadable, the station would build by an older version than the RCMP expects.
  const tables = await loadTables(context);
  if (!tables.ok) return tables;
  const images = await imagesOf(shift, record);
  if (!images.ok) return images;

  const settings = packetSettings(shift);
  const inputs = { settings, now, wsqOf: (imageId: string) => images.value.get(imageId) };
  const review = withCorrections(
    reviewDraft(draft, inputs),
    draft,
    await readRejected(shift.attachments, record),
  );
  const unnumbered = accepted(review);
  if (!unnumbered.ok) return unnumbered;
  const change = await checkFileChange(enrolmentsFor(shift), record, retypedFileNumber);
  if (!change.ok) return change;
  // Training has no accounts, and so no supervisor to ask.
  const isNeeded =
    shift.mode !== 'training' && needsSupervisor(standingIn(shift), draft.type, change.value.isInDoubt);
  const approved = await checkApproval(context, shift, isNeeded, supervisor);
  if (!approved.ok) return approved;

  const numbers = await numbersFor(context, shift, record, now);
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
