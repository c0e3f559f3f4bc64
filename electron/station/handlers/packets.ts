import { z } from 'zod';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { dcnToReuse, statusOf } from '../../../core/cases/dialogue.ts';
import { currentFlats } from '../../../core/cases/flats.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { reviewDraft } from '../../../core/cases/review.ts';
import type { PacketOperations } from '../../../core/contract/packets.ts';
import { packetSettings } from '../../../core/contract/session.ts';
import type { RequestOf } from '../../../core/host.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { numericAgency } from '../../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Credentials } from '../../../core/station/accounts.ts';
import { takeControlNumbers, type ControlNumbers } from '../../numbers/control-numbers.ts';
import { readExisting } from '../../post/desk.ts';
import { enqueue } from '../../post/sending.ts';
import { loadTables } from '../../tables/load.ts';
import { checkApproval } from '../access/approval.ts';
import type { Context, Shift } from '../context.ts';
import { aCase, credentials, TO_ADVANCE, TO_READ, type Entries } from '../entry.ts';
import { numberRequest } from '../packets/number-request.ts';
import { accepted, type NumberedPacket } from '../packets/numbered-packet.ts';
import { imageName, packetName } from '../vault/attachment-store.ts';
import { tidyCase } from '../vault/tidying.ts';

async function imagesOf(
  { attachments }: Shift,
  { id, draft }: Case,
): Promise<Result<Map<string, Uint8Array>>> {
  const images = new Map<string, Uint8Array>();
  for (const { imageId } of currentFlats(draft)) {
    const wsq = (await attachments.read(id, imageName(imageId))) ?? fail('host.no-such-image');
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
  const isEnrolment = record.draft.type === 'IMM';
  // Both numbers name the agency, whose identifier may be the very thing that was corrected.
  const isSameAgency = latestPacket(record)?.tcn.startsWith(numericAgency(agency) ?? '');
  const dcn = isEnrolment && isSameAgency ? dcnToReuse(record) : undefined;
  const taken = await takeControlNumbers(dataDir, { agency, withDcn: isEnrolment && !dcn, now, mode });
  return taken.ok && dcn ? ok({ ...taken.value, dcn }) : taken;
}

async function numberSubmission(
  context: Context,
  shift: Shift,
  record: Case,
  now: Date,
  supervisor: Credentials | undefined,
): Promise<Result<NumberedPacket>> {
  const { draft } = record;
  // With its tables unreadable, the station would build by an older version than the RCMP expects.
  const tables = await loadTables(context);
  if (!tables.ok) return tables;
  const images = await imagesOf(shift, record);
  if (!images.ok) return images;

  const settings = packetSettings(shift);
  const inputs = { settings, now, wsqOf: (imageId: string) => images.value.get(imageId) };
  const unnumbered = accepted(reviewDraft(draft, inputs));
  if (!unnumbered.ok) return unnumbered;
  const approved = await checkApproval(context, shift, draft.type, supervisor);
  if (!approved.ok) return approved;

  const numbers = await numbersFor(context, shift, record, now);
  if (!numbers.ok) return numbers;
  const transaction = accepted(reviewDraft(draft, { ...inputs, numbers: numbers.value }));
  if (!transaction.ok) return transaction;
  const kept = { ...draft, flats: currentFlats(draft), setAside: [] };
  return ok({ transaction: transaction.value, particulars: numbers.value, draft: kept });
}

/** The packet exists once its case says so. A crash before that costs only a gap in the numbers. */
async function buildPacket(
  context: Context,
  shift: Shift,
  { caseId, supervisor }: RequestOf<'buildPacket'>,
): Promise<Result<Case>> {
  const record = await readExisting(shift, caseId);
  if (!record.ok || statusOf(record.value) !== 'draft') return record;
  const now = context.now();
  const packet = isRequest(record.value.draft)
    ? await numberRequest(context, shift, caseId, record.value.draft, now)
    : await numberSubmission(context, shift, record.value, now, supervisor);
  if (!packet.ok) return packet;

  const { transaction, particulars, draft } = packet.value;
  const { revision, events } = record.value;
  const { operator, post } = shift;
  const at = now.toISOString();
  const built: Case = {
    ...record.value,
    revision: revision + 1,
    updatedAt: at,
    draft,
    events: [...events, { kind: 'packet-built', at, operatorId: operator.id, ...particulars }],
  };
  await shift.attachments.write(caseId, packetName(particulars.tcn), writeTransaction(transaction));
  await enqueue(post.desk, built);
  post.report();
  // The post office waits for this case's turn, and frees the place if the case was not written.
  post.wake();
  await shift.cases.write(built);
  await tidyCase(context, shift, caseId);
  return ok(built);
}

async function readPacket(
  _context: Context,
  shift: Shift,
  { caseId, tcn }: RequestOf<'readPacket'>,
): Promise<Result<Uint8Array>> {
  const record = await readExisting(shift, caseId);
  if (!record.ok) return record;
  const isBuilt = record.value.events.some((event) => event.kind === 'packet-built' && event.tcn === tcn);
  const packet = isBuilt ? await shift.attachments.read(caseId, packetName(tcn)) : undefined;
  return packet ?? fail('host.no-such-packet', { tcn });
}

/** The RCMP's TCN, or a partner's. */
const aPacket = aCase.extend({ tcn: z.string().regex(/^(\d{13}|\d{10}[A-Z])$/) });

export const PACKET_ENTRIES: Entries<PacketOperations> = {
  buildPacket: {
    ...TO_ADVANCE,
    request: aCase.extend({ supervisor: credentials.optional() }),
    handle: buildPacket,
  },
  readPacket: { ...TO_READ, request: aPacket, handle: readPacket },
};
