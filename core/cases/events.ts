import { z } from 'zod';
import { FLAT_POSITIONS } from '../fingers/positions.ts';
import { fieldsSchema, noticeSchema } from './draft.ts';
import { identitySchema } from './identity.ts';
import { replySummarySchema } from './reply-summary.ts';

const occurrence = z.object({ at: z.iso.datetime() });
const act = occurrence.extend({ operatorId: z.uuid() });
/** Names an operator only where one did it. */
const byHandOrNot = act.partial({ operatorId: true });
const tcn = z.string();

const place = z.int().optional();
export const findingSchema = noticeSchema.extend({
  severity: z.enum(['error', 'warning']),
  tag: z.string(),
  mnemonic: z.string().optional(),
  occurrence: place,
  item: place,
  position: place,
  finger: place,
});

/** Where the agency's server reported the event: its notice, and the time by its own clock. */
const reported = { tcn, report: occurrence.extend({ id: z.string() }).optional() };

export const caseEventSchema = z.discriminatedUnion('kind', [
  act.extend({ kind: z.literal('opened') }),
  /** The officer was warned about a flat, and answered that it is right. */
  act.extend({
    kind: z.literal('doubt-confirmed'),
    position: z.literal(FLAT_POSITIONS),
    imageId: z.uuid(),
    doubt: noticeSchema,
  }),
  /** The packet is numbered, stored and in the outbox. */
  act.extend({
    kind: z.literal('packet-built'),
    tcn,
    dcn: z.string().optional(),
    /** Whom an enrolment named. The draft may name another after a correction. */
    applicant: identitySchema.optional(),
    /** The RCMP's errors that it does not correct, with the officer's reasons. */
    overruled: z.array(z.object({ code: z.string(), reason: z.string() })).optional(),
    /** The supervisor who approved it for the operator. */
    approverId: z.uuid().optional(),
    /** Whom a request went to, with its 1.007. The draft may name another after a recall. */
    partner: z.object({ id: z.string(), identifier: z.string() }).optional(),
  }),
  /** An officer saved the packet to a file before it was sent, so it may have left that way. */
  act.extend({ kind: z.literal('copy-saved'), tcn }),
  /** The agency's server has stored it, and has yet to send it to the RCMP (ICD 2.3.5). */
  occurrence.extend({ kind: z.literal('handed-over'), tcn }),
  /** The agency's server may have stored it. It stays queued, as the server drops a second copy. */
  occurrence.extend({ kind: z.literal('handover-unknown'), tcn }),
  byHandOrNot.extend({
    kind: z.literal('sent'),
    ...reported,
    by: z.enum(['mail', 'folder', 'simulator', 'hand', 'server']),
  }),
  /** It may or may not have left, so only an officer sends it again. */
  occurrence.extend({ kind: z.literal('send-unknown'), ...reported }),
  /** Refused for good by a server on the way, and so never seen by the RCMP. */
  occurrence.extend({
    kind: z.literal('bounced'),
    ...reported,
    reason: noticeSchema,
    /** If the agency's server would not take it in the first place. */
    refusal: z.object({ findings: z.array(findingSchema) }).optional(),
  }),
  /** The same bytes go back into the outbox. */
  act.extend({ kind: z.literal('requeued'), tcn }),
  /** A packet that never reached the RCMP is withdrawn, and the case is a draft again. */
  byHandOrNot.extend({ kind: z.literal('recalled'), ...reported }),
  /** `tcn` is the reply's TCR. */
  byHandOrNot.extend({
    kind: z.literal('reply'),
    tcn,
    replyId: z.uuid(),
    summary: replySummarySchema,
    /** Why it was in the tray, if a supervisor attached it from there. */
    attachedDespite: noticeSchema.optional(),
  }),
  /** A rejected case is a draft again. */
  act.extend({ kind: z.literal('reopened'), keepsDcn: z.boolean() }),
  /** A draft that cannot be discarded is closed without another packet. */
  act.extend({ kind: z.literal('abandoned') }),
  /** The case was damaged, and this copy from a backup lacks what happened after `asOf`. It can only be read. */
  act.extend({ kind: z.literal('recovered'), asOf: z.iso.datetime(), laterTcns: z.array(tcn) }),
  /** The officer has dealt with whatever needed attention. */
  act.extend({ kind: z.literal('reviewed') }),
  /** Another case's IMA or IMP has changed this enrolment at the RCMP. */
  occurrence.extend({ kind: z.literal('amended'), byCaseId: z.uuid(), fields: fieldsSchema }),
  occurrence.extend({ kind: z.literal('purged'), byCaseId: z.uuid() }),
]);

export type CaseEvent = z.infer<typeof caseEventSchema>;
export type EventOf<Kind extends CaseEvent['kind']> = Extract<CaseEvent, { kind: Kind }>;
