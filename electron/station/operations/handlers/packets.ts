import { z } from 'zod';
import { eventsOf, type Case } from '../../../../core/cases/case.ts';
import { mayHaveLeft, statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import { isRequest } from '../../../../core/cases/request.ts';
import type { PacketOperations } from '../../../../core/contract/packets.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { addEvent, timeAt } from '../../outbox/mode-store.ts';
import { enqueue } from '../../outbox/sending.ts';
import { readKnownFile } from '../../packets/file-change.ts';
import { numberRequest } from '../../packets/number-request.ts';
import { enrolmentsFor, numberSubmission } from '../../packets/number-submission.ts';
import { packetName, storedPacket } from '../../vault/attachment-store.ts';
import { readExisting } from '../../vault/read-case.ts';
import { tidyCase } from '../../vault/tidying.ts';
import type { Context, Shift } from '../context.ts';
import { aCase, aPacket, credentials, id, text, TO_ADVANCE, TO_READ, type Entries } from '../entry.ts';

/** The packet exists once its case says so. A crash before that costs only a gap in the numbers. */
async function buildPacket(
  context: Context,
  shift: Shift,
  request: RequestOf<'buildPacket'>,
): Promise<Result<Case>> {
  const { caseId } = request;
  const record = await readExisting(shift, caseId);
  if (!record.ok || statusOf(record.value) !== 'draft') return record;
  const now = context.now();
  const packet = isRequest(record.value.draft)
    ? await numberRequest(context, shift, caseId, record.value.draft, now)
    : await numberSubmission(context, shift, record.value, now, request);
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
  const isBuilt = eventsOf(record.value, 'packet-built').some((packet) => packet.tcn === tcn);
  return isBuilt ? storedPacket(shift.attachments, caseId, tcn) : fail('host.no-such-packet', { tcn });
}

async function copyPacket(
  context: Context,
  shift: Shift,
  request: RequestOf<'copyPacket'>,
): Promise<Result<Uint8Array>> {
  const { caseId, tcn } = request;
  const { desk } = shift.post;
  const [bytes, record] = [await readPacket(context, shift, request), await readExisting(shift, caseId)];
  if (bytes.ok && record.ok && !mayHaveLeft(record.value, tcn))
    await addEvent(desk, record.value, {
      kind: 'copy-saved',
      at: timeAt(desk),
      operatorId: shift.operator.id,
      tcn,
    });
  return bytes;
}

export const PACKET_ENTRIES: Entries<PacketOperations> = {
  buildPacket: {
    ...TO_ADVANCE,
    request: aCase.extend({ supervisor: credentials.optional(), retypedFileNumber: text.optional() }),
    handle: buildPacket,
  },
  readPacket: { ...TO_READ, request: aPacket, handle: readPacket },
  copyPacket: { ...TO_READ, request: aPacket, handle: copyPacket },
  readKnownFile: {
    access: ['enrol', 'purge'],
    outOfTurn: true,
    request: z.object({ fileNumber: text, begunFrom: id.optional() }),
    handle: async (_context, shift, { fileNumber, begunFrom }) =>
      ok(await readKnownFile(enrolmentsFor(shift), fileNumber, begunFrom)),
  },
};
