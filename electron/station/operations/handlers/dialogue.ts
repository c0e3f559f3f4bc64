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
import type { DIALOGUE_OPERATIONS } from '../../../../core/contract/dialogue.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../../core/result.ts';
import { checkType, isOwn } from '../../access/rights.ts';
import { asSent } from '../../outbox/as-sent.ts';
import { file } from '../../outbox/filing.ts';
import { addEvent, bounceOf, timeAt } from '../../outbox/mode-store.ts';
import { afterWithdrawal, dequeue, enqueue, readQueuedPacket } from '../../outbox/sending.ts';
import { replyName } from '../../vault/attachment-store.ts';
import { readExisting } from '../../vault/read-case.ts';
import type { HostSession } from '../context.ts';
import {
  aCase,
  aFile,
  id,
  nothing,
  partOfView,
  TO_ADVANCE,
  TO_HANDLE,
  TO_READ,
  type Entries,
  type HandlerOf,
} from '../entry.ts';
import { outboxFor } from '../open-mode.ts';
import { TRAY_ENTRIES } from './tray.ts';

function actOf({ store, operator }: HostSession): { at: string; operatorId: string } {
  return { at: timeAt(store), operatorId: operator.id };
}

/** For what moves a packet into or out of the outbox. */
async function changeQueue<T>(
  { store, outbox }: HostSession,
  caseId: string,
  work: (record: Case) => Promise<Result<T>>,
  withdraws = (_record: Case): boolean => false,
): Promise<Result<T>> {
  const { server } = await outbox.openRoutes();
  const outcome = await afterWithdrawal(store, caseId, server, withdraws, work);
  outbox.report();
  return outcome;
}

const readOutbox: HandlerOf<'readOutbox'> = async (_context, session) =>
  ok(outboxFor(session, await session.outbox.readState()));

const exchangeNow: HandlerOf<'exchangeNow'> = async (context, session) => {
  await session.outbox.exchange();
  return readOutbox(context, session);
};

const recallPacket: HandlerOf<'recallPacket'> = (_context, session, { caseId }) =>
  changeQueue(
    session,
    caseId,
    async (record) => {
      if (!canRecall(record)) return fail('post.cannot-recall');
      const { tcn } = latestPacket(record)!;
      return ok(await dequeue(session.store, record, { kind: 'recalled', ...actOf(session), tcn }));
    },
    canRecall,
  );

const requeuePacket: HandlerOf<'requeuePacket'> = (_context, session, { caseId }) => {
  const { store, outbox } = session;
  return changeQueue(session, caseId, async (record) => {
    if (!canSendAgain(record, store.now(), session.settings)) return fail('post.cannot-requeue');
    const { tcn } = latestPacket(record)!;
    await enqueue(store, record);
    outbox.wake();
    return ok(await addEvent(store, record, { kind: 'requeued', ...actOf(session), tcn }));
  });
};

const reopenCase: HandlerOf<'reopenCase'> = (_context, session, { caseId, isDcnDuplicate }) =>
  changeQueue(session, caseId, async (record) => {
    if (!canReopen(record)) return fail('post.cannot-reopen');
    const decision = { keepsDcn: keepsDcn(record, session.settings, isDcnDuplicate) };
    const marked = { ...record, draft: withFlatsRejected(record.draft) };
    return ok(await addEvent(session.store, marked, { kind: 'reopened', ...actOf(session), ...decision }));
  });

const abandonCase: HandlerOf<'abandonCase'> = async (_context, session, { caseId }) => {
  const { store } = session;
  const record = await readExisting(session.cases, caseId);
  if (!record.ok) return record;
  if (!canAbandon(record.value)) return fail('post.cannot-abandon');
  const sent = await asSent(store, record.value, latestPacket(record.value)!.tcn);
  return sent.ok ? ok(await addEvent(store, sent.value, { kind: 'abandoned', ...actOf(session) })) : sent;
};

const markReviewed: HandlerOf<'markReviewed'> = async ({ tables }, session, { caseId, seenRevision }) => {
  const record = await readExisting(session.cases, caseId);
  if (!record.ok || !canReview(record.value, tables.editions())) return record;
  if (seenRevision !== undefined && seenRevision !== record.value.revision) return fail('post.changed-since');
  return ok(await addEvent(session.store, record.value, { kind: 'reviewed', ...actOf(session) }));
};

const isExportable = (record: Case): boolean => statusOf(record) === 'queued' && !isOvertaken(record);

const exportPacket: HandlerOf<'exportPacket'> = (_context, session, { caseId }) => {
  const { store } = session;
  return changeQueue(
    session,
    caseId,
    async (record) => {
      if (session.mode === 'training') return fail('post.training-stays');
      if (statusOf(record) !== 'queued') return fail('post.cannot-export');
      if (isOvertaken(record)) {
        await dequeue(store, record, bounceOf(store, latestPacket(record)!.tcn, problem('post.overtaken')));
        return fail('post.overtaken');
      }
      const packet = await readQueuedPacket(store, record);
      if (!packet.ok) return packet;
      const { tcn, bytes } = packet.value;
      await dequeue(store, record, { kind: 'sent', ...actOf(session), tcn, by: 'hand' });
      return ok({ tcn, bytes });
    },
    isExportable,
  );
};

const importReply: HandlerOf<'importReply'> = async (_context, session, { file: bytes }) => {
  const { store, outbox } = session;
  const refusalFor = ({ id: caseId, draft }: Case, tcr: string): Problem | undefined => {
    if (!isOwn(session, caseId)) return problem('post.other-agency', { tcr });
    return checkType(session, draft.type, 'handle').ok ? undefined : problem('post.other-role', { tcr });
  };
  const importer = { operatorId: session.operator.id, refusalFor };
  const filing = await file(store, { kind: 'packet', bytes, importer }, false);
  outbox.report();
  return ok('caseId' in filing ? { outcome: filing.outcome, caseId: filing.caseId } : { outcome: 'tray' });
};

const readReply: HandlerOf<'readReply'> = async (_context, session, { caseId, replyId }) => {
  const record = await readExisting(session.cases, caseId);
  if (!record.ok) return record;
  const isFiled = eventsOf(record.value, 'reply').some((reply) => reply.replyId === replyId);
  const reply = isFiled ? await session.attachments.read(caseId, replyName(replyId)) : undefined;
  return reply ?? fail('post.no-such-reply');
};

const describePacket = (_request: unknown, record: Case): { tcn?: string } => ({
  tcn: latestPacket(record)?.tcn,
});

const aReopening = aCase.extend({ isDcnDuplicate: z.boolean() });

/** Those out of turn wait for the network or for a send, and take their own turns. */
export const DIALOGUE_ENTRIES: Entries<typeof DIALOGUE_OPERATIONS> = {
  readOutbox: { access: 'operator', outOfTurn: true, request: nothing, audit: 'none', handle: readOutbox },
  exchangeNow: { access: 'operator', outOfTurn: true, request: nothing, audit: 'none', handle: exchangeNow },
  recallPacket: {
    ...TO_HANDLE,
    outOfTurn: true,
    request: aCase,
    audit: { action: 'recall', describe: describePacket },
    handle: recallPacket,
  },
  requeuePacket: {
    ...TO_ADVANCE,
    outOfTurn: true,
    request: aCase,
    audit: { action: 'requeue', describe: describePacket },
    handle: requeuePacket,
  },
  reopenCase: {
    ...TO_ADVANCE,
    outOfTurn: true,
    request: aReopening,
    audit: { action: 'reopen', describe: describePacket },
    handle: reopenCase,
  },
  abandonCase: {
    ...TO_HANDLE,
    request: aCase,
    audit: { action: 'abandon', describe: describePacket },
    handle: abandonCase,
  },
  markReviewed: {
    ...TO_HANDLE,
    request: aCase.extend({ seenRevision: z.int().optional() }),
    audit: { action: 'review', describe: describePacket },
    handle: markReviewed,
  },
  exportPacket: {
    ...TO_ADVANCE,
    outOfTurn: true,
    request: aCase,
    audit: { action: 'export-packet', describe: (_request, { tcn }) => ({ tcn }) },
    handle: exportPacket,
  },
  importReply: {
    access: 'view-cases',
    outOfTurn: true,
    request: aFile,
    audit: {
      action: 'import-reply',
      describe: (_request, filing) => (filing.outcome === 'tray' ? {} : { caseId: filing.caseId }),
    },
    handle: importReply,
  },
  readReply: { ...TO_READ, request: aCase.extend({ replyId: id }), audit: partOfView, handle: readReply },
  ...TRAY_ENTRIES,
};
