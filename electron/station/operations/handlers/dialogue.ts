import { z } from 'zod';
import { canReview, canSendAgain } from '../../../../core/cases/attention.ts';
import { eventsOf, latestPacket, type Case } from '../../../../core/cases/case.ts';
import {
  canAbandon,
  canRecall,
  canReopen,
  isOvertaken,
  statusOf,
} from '../../../../core/cases/dialogue/dialogue.ts';
import { keepsDcn } from '../../../../core/cases/dialogue/replies.ts';
import { withFlatsRejected } from '../../../../core/cases/editing/attempts.ts';
import type { DialogueOperations, OutboxState } from '../../../../core/contract/dialogue.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../../core/result.ts';
import { checkType, isOwn, outboxFor } from '../../access/rights.ts';
import { asSent } from '../../outbox/as-sent.ts';
import { file } from '../../outbox/filing.ts';
import { addEvent, bounceOf, timeAt } from '../../outbox/mode-store.ts';
import { dequeue, enqueue, readQueuedPacket, whenAtRest } from '../../outbox/sending.ts';
import { replyName } from '../../vault/attachment-store.ts';
import { readExisting } from '../../vault/read-case.ts';
import type { Context, Shift } from '../context.ts';
import { aCase, aFile, id, nothing, TO_ADVANCE, TO_HANDLE, TO_READ, type Entries } from '../entry.ts';
import { TRAY_ENTRIES } from './tray.ts';

type OfCase = { caseId: string };

function actOf({ post, operator }: Shift): { at: string; operatorId: string } {
  return { at: timeAt(post.desk), operatorId: operator.id };
}

/** For what moves a packet into or out of the outbox. */
async function atRest<T>(
  { post }: Shift,
  caseId: string,
  work: (record: Case) => Promise<Result<T>>,
): Promise<Result<T>> {
  const outcome = await whenAtRest(post.desk, caseId, work);
  post.report();
  return outcome;
}

async function readOutbox(_context: Context, shift: Shift): Promise<Result<OutboxState>> {
  return ok(outboxFor(shift, await shift.post.readState()));
}

async function exchangeNow(context: Context, shift: Shift): Promise<Result<OutboxState>> {
  await shift.post.exchange();
  return readOutbox(context, shift);
}

function recallPacket(_context: Context, shift: Shift, { caseId }: OfCase): Promise<Result<Case>> {
  return atRest(shift, caseId, async (record) => {
    if (!canRecall(record)) return fail('post.cannot-recall');
    const { tcn } = latestPacket(record)!;
    return ok(await dequeue(shift.post.desk, record, { kind: 'recalled', ...actOf(shift), tcn }));
  });
}

function requeuePacket(_context: Context, shift: Shift, { caseId }: OfCase): Promise<Result<Case>> {
  const { desk, wake } = shift.post;
  return atRest(shift, caseId, async (record) => {
    if (!canSendAgain(record, desk.now(), shift.settings)) return fail('post.cannot-requeue');
    const { tcn } = latestPacket(record)!;
    await enqueue(desk, record);
    wake();
    return ok(await addEvent(desk, record, { kind: 'requeued', ...actOf(shift), tcn }));
  });
}

function reopenCase(
  _context: Context,
  shift: Shift,
  { caseId, isDcnDuplicate }: RequestOf<'reopenCase'>,
): Promise<Result<Case>> {
  return atRest(shift, caseId, async (record) => {
    if (!canReopen(record)) return fail('post.cannot-reopen');
    const decision = { keepsDcn: keepsDcn(record, shift.settings, isDcnDuplicate) };
    const marked = { ...record, draft: withFlatsRejected(record.draft) };
    return ok(await addEvent(shift.post.desk, marked, { kind: 'reopened', ...actOf(shift), ...decision }));
  });
}

async function abandonCase(_context: Context, shift: Shift, { caseId }: OfCase): Promise<Result<Case>> {
  const { desk } = shift.post;
  const record = await readExisting(shift, caseId);
  if (!record.ok) return record;
  if (!canAbandon(record.value)) return fail('post.cannot-abandon');
  const sent = await asSent(desk, record.value, latestPacket(record.value)!.tcn);
  return sent.ok ? ok(await addEvent(desk, sent.value, { kind: 'abandoned', ...actOf(shift) })) : sent;
}

async function markReviewed(
  _context: Context,
  shift: Shift,
  { caseId, seenRevision }: RequestOf<'markReviewed'>,
): Promise<Result<Case>> {
  const record = await readExisting(shift, caseId);
  if (!record.ok || !canReview(record.value)) return record;
  if (seenRevision !== undefined && seenRevision !== record.value.revision) return fail('post.changed-since');
  return ok(await addEvent(shift.post.desk, record.value, { kind: 'reviewed', ...actOf(shift) }));
}

function exportPacket(
  _context: Context,
  shift: Shift,
  { caseId }: OfCase,
): Promise<Result<AnswerOf<'exportPacket'>>> {
  const { desk } = shift.post;
  return atRest(shift, caseId, async (record) => {
    if (shift.mode === 'training') return fail('post.training-stays');
    if (statusOf(record) !== 'queued') return fail('post.cannot-export');
    if (isOvertaken(record)) {
      await dequeue(desk, record, bounceOf(desk, latestPacket(record)!.tcn, problem('post.overtaken')));
      return fail('post.overtaken');
    }
    const packet = await readQueuedPacket(desk, record);
    if (!packet.ok) return packet;
    const { tcn, bytes } = packet.value;
    await dequeue(desk, record, { kind: 'sent', ...actOf(shift), tcn, by: 'hand' });
    return ok({ tcn, bytes });
  });
}

async function importReply(
  _context: Context,
  shift: Shift,
  { file: bytes }: RequestOf<'importReply'>,
): Promise<Result<AnswerOf<'importReply'>>> {
  const { post } = shift;
  const refusalFor = ({ id: caseId, draft }: Case, tcr: string): Problem | undefined => {
    if (!isOwn(shift, caseId)) return problem('post.other-agency', { tcr });
    return checkType(shift, draft.type, 'handle').ok ? undefined : problem('post.other-role', { tcr });
  };
  const importer = { operatorId: shift.operator.id, refusalFor };
  const filing = await file(post.desk, { kind: 'packet', bytes, importer }, false);
  post.report();
  return ok('caseId' in filing ? { outcome: filing.outcome, caseId: filing.caseId } : { outcome: 'tray' });
}

async function readReply(
  _context: Context,
  shift: Shift,
  { caseId, replyId }: RequestOf<'readReply'>,
): Promise<Result<Uint8Array>> {
  const record = await readExisting(shift, caseId);
  if (!record.ok) return record;
  const isFiled = eventsOf(record.value, 'reply').some((reply) => reply.replyId === replyId);
  const reply = isFiled ? await shift.attachments.read(caseId, replyName(replyId)) : undefined;
  return reply ?? fail('post.no-such-reply');
}

const aReopening = aCase.extend({ isDcnDuplicate: z.boolean() });

/** Those out of turn wait for the network or for a send, and take their own turns. */
export const DIALOGUE_ENTRIES: Entries<DialogueOperations> = {
  readOutbox: { access: 'operator', outOfTurn: true, request: nothing, handle: readOutbox },
  exchangeNow: { access: 'operator', outOfTurn: true, request: nothing, handle: exchangeNow },
  recallPacket: { ...TO_HANDLE, outOfTurn: true, request: aCase, handle: recallPacket },
  requeuePacket: { ...TO_ADVANCE, outOfTurn: true, request: aCase, handle: requeuePacket },
  reopenCase: { ...TO_ADVANCE, outOfTurn: true, request: aReopening, handle: reopenCase },
  abandonCase: { ...TO_HANDLE, request: aCase, handle: abandonCase },
  markReviewed: {
    ...TO_HANDLE,
    request: aCase.extend({ seenRevision: z.int().optional() }),
    handle: markReviewed,
  },
  exportPacket: { ...TO_ADVANCE, outOfTurn: true, request: aCase, handle: exportPacket },
  importReply: { access: 'view-cases', outOfTurn: true, request: aFile, handle: importReply },
  readReply: { ...TO_READ, request: aCase.extend({ replyId: id }), handle: readReply },
  ...TRAY_ENTRIES,
};
