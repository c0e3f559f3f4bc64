import { z } from 'zod';
import { eventsOf, type Case } from '../../../../core/cases/case.ts';
import { mayHaveLeft, statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import { soughtSchema } from '../../../../core/cases/dialogue/look-up.ts';
import { isRequest } from '../../../../core/cases/request.ts';
import type { PACKET_OPERATIONS } from '../../../../core/contract/packets.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { fail, ok } from '../../../../core/result.ts';
import { actsOfBuild } from '../../audit/case-acts.ts';
import { addEvent, timeAt } from '../../outbox/mode-store.ts';
import { enqueue } from '../../outbox/sending.ts';
import { readKnownFile } from '../../packets/file-change.ts';
import { lookUpBy, type LookUp } from '../../packets/look-up.ts';
import { numberRequest } from '../../packets/number-request.ts';
import { enrolmentsFor, numberSubmission } from '../../packets/number-submission.ts';
import { packetName, storedPacket } from '../../vault/attachment-store.ts';
import { readExisting } from '../../vault/read-case.ts';
import { tidyCase } from '../../vault/tidying.ts';
import type { Context, HostSession } from '../context.ts';
import {
  aCase,
  aPacket,
  credentials,
  id,
  partOfView,
  text,
  TO_ADVANCE,
  TO_READ,
  type Entries,
  type HandlerOf,
} from '../entry.ts';

const lookUpIn = ({ central, audit }: Context, session: HostSession): LookUp =>
  lookUpBy(session, central, () => audit.open(session));

/** The packet exists once its case says so. A crash before that costs only a gap in the numbers. */
const buildPacket: HandlerOf<'buildPacket'> = async (context, session, request) => {
  const { caseId } = request;
  const record = await readExisting(session.cases, caseId);
  if (!record.ok || statusOf(record.value) !== 'draft') return record;
  const now = context.now();
  const packet = isRequest(record.value.draft)
    ? await numberRequest(context.dataDir, session, caseId, record.value.draft, now)
    : await numberSubmission(
        context,
        { ...session, lookUp: lookUpIn(context, session) },
        record.value,
        now,
        request,
      );
  if (!packet.ok) return packet;

  const { transaction, particulars, draft } = packet.value;
  const { revision, events } = record.value;
  const { operator, store, outbox } = session;
  const at = now.toISOString();
  const built: Case = {
    ...record.value,
    revision: revision + 1,
    updatedAt: at,
    draft,
    events: [...events, { kind: 'packet-built', at, operatorId: operator.id, ...particulars }],
  };
  await session.attachments.write(caseId, packetName(particulars.tcn), writeTransaction(transaction));
  await enqueue(store, built);
  outbox.report();
  // The outbox waits for this case's turn, and removes the entry if the case was not written.
  outbox.wake();
  await session.cases.write(built);
  await tidyCase(context.log, session, caseId);
  return ok(built);
};

const readPacket: HandlerOf<'readPacket'> = async (_context, session, { caseId, tcn }) => {
  const record = await readExisting(session.cases, caseId);
  if (!record.ok) return record;
  const isBuilt = eventsOf(record.value, 'packet-built').some((packet) => packet.tcn === tcn);
  return isBuilt ? storedPacket(session.attachments, caseId, tcn) : fail('host.no-such-packet', { tcn });
};

const copyPacket: HandlerOf<'copyPacket'> = async (context, session, request) => {
  const { caseId, tcn } = request;
  const { store } = session;
  const [bytes, record] = [
    await readPacket(context, session, request),
    await readExisting(session.cases, caseId),
  ];
  if (bytes.ok && record.ok && !mayHaveLeft(record.value, tcn))
    await addEvent(store, record.value, {
      kind: 'copy-saved',
      at: timeAt(store),
      operatorId: session.operator.id,
      tcn,
    });
  return bytes;
};

export const PACKET_ENTRIES: Entries<typeof PACKET_OPERATIONS> = {
  buildPacket: {
    ...TO_ADVANCE,
    request: aCase.extend({ supervisor: credentials.optional(), retypedFileNumber: text.optional() }),
    audit: ({ supervisor }, record) => actsOfBuild(record, supervisor?.username),
    handle: buildPacket,
  },
  readPacket: { ...TO_READ, request: aPacket, audit: partOfView, handle: readPacket },
  copyPacket: { ...TO_READ, request: aPacket, audit: partOfView, handle: copyPacket },
  readKnownFile: {
    access: ['enrol', 'purge'],
    outOfTurn: true,
    request: z.object({ fileNumber: text, begunFrom: id.optional() }),
    audit: (_request, { enrolments }) =>
      enrolments.map(({ caseId }) => ({ action: 'view-case', caseId, once: caseId })),
    handle: async (_context, session, { fileNumber, begunFrom }) =>
      ok(await readKnownFile(enrolmentsFor(session), fileNumber, begunFrom)),
  },
  lookUp: {
    access: 'view-cases',
    outOfTurn: true,
    request: soughtSchema,
    // It records itself, since building a packet may look a number up too.
    audit: 'none',
    handle: (context, session, sought) => lookUpIn(context, session)(sought),
  },
};
