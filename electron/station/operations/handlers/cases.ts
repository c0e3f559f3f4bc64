import { z } from 'zod';
import { isRequestType } from '../../../../core/case-types.ts';
import type { Case } from '../../../../core/cases/case.ts';
import { mayHaveLeft } from '../../../../core/cases/dialogue/dialogue.ts';
import { draftSchema } from '../../../../core/cases/draft.ts';
import { newlyConfirmed } from '../../../../core/cases/editing/doubts.ts';
import { withoutHolders } from '../../../../core/cases/editing/same-prints.ts';
import type { CASE_OPERATIONS } from '../../../../core/contract/cases.ts';
import type { AnswerOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { OperatorNames } from '../../../../core/station/accounts.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { checkType, isOwn } from '../../access/rights.ts';
import { readOperatorNames } from '../../access/station-data.ts';
import { actsOfSave } from '../../audit/case-acts.ts';
import { backedUpCases } from '../../upkeep/backup/backed-up.ts';
import { readEditable } from '../../vault/read-case.ts';
import { tidyCase } from '../../vault/tidying.ts';
import type { Context, HostSession } from '../context.ts';
import { aCase, id, nothing, TO_ADVANCE, TO_HANDLE, type Entries, type HandlerOf } from '../entry.ts';

const listCases: HandlerOf<'listCases'> = ({ caseIndexes }, session) => {
  const revisions: Record<string, number> = {};
  for (const [id, revision] of caseIndexes[session.mode]) if (isOwn(session, id)) revisions[id] = revision;
  return ok(revisions);
};

const readCases: HandlerOf<'readCases'> = async ({ turns, dataDir }, session, { ids }) => {
  const answer: AnswerOf<'readCases'> = { cases: [], damaged: [] };
  for (const id of ids) {
    const record = await turns.take(id, () =>
      isOwn(session, id) ? withFiles(dataDir, () => session.cases.read(id)) : ok(undefined),
    );
    // Reading it may have shown that it is another agency's.
    if (!isOwn(session, id)) continue;
    if (!record.ok) answer.damaged.push(id);
    else if (record.value) answer.cases.push(record.value);
  }
  return ok(answer);
};

async function namesFor(
  context: Context,
  { mode, operator, dataKey }: HostSession,
): Promise<Result<OperatorNames>> {
  return mode === 'training' ? ok({ [operator.id]: operator.name }) : readOperatorNames(context, dataKey);
}

const saveDraft: HandlerOf<'saveDraft'> = async ({ now }, session, { caseId, draft }) => {
  const permitted = checkType(session, draft.type, 'advance');
  if (!permitted.ok) return permitted;
  const previous = await readEditable(session.cases, caseId);
  if (!previous.ok) return previous;
  // A case's events are those of one kind of dialogue.
  if (previous.value && isRequestType(previous.value.draft.type) !== isRequestType(draft.type))
    return fail('host.bad-request', { operation: 'saveDraft' });
  if (!previous.value) await session.owners.note(caseId, session.agency.id);
  const at = now().toISOString();
  const occurrence = { at, operatorId: session.operator.id };
  const record: Case = {
    id: caseId,
    revision: (previous.value?.revision ?? 0) + 1,
    updatedAt: at,
    draft: withoutHolders(draft),
    events: [
      ...(previous.value?.events ?? [{ kind: 'opened', ...occurrence }]),
      ...newlyConfirmed(previous.value?.draft, draft).map((confirmation) => ({
        ...confirmation,
        ...occurrence,
      })),
    ],
  };
  await session.cases.write(record);
  return ok(record);
};

const discardDraft: HandlerOf<'discardDraft'> = async (context, session, { caseId }) => {
  const record = await readEditable(session.cases, caseId);
  if (!record.ok) return record;
  if (record.value && mayHaveLeft(record.value)) return fail('host.case-sent');
  if (record.value) await backedUpCases(context.dataDir, session.mode).remove(caseId);
  await session.cases.remove(caseId);
  await tidyCase(context.log, session, caseId);
  return ok(null);
};

const aDraft = draftSchema.refine(({ type, request }) => isRequestType(type) === (request !== undefined));

export const CASE_ENTRIES: Entries<typeof CASE_OPERATIONS> = {
  listCases: { access: 'view-cases', request: nothing, audit: 'none', handle: listCases },
  readCases: {
    access: 'view-cases',
    request: z.object({ ids: z.array(id) }),
    audit: 'none',
    handle: readCases,
  },
  readOperatorNames: {
    access: 'view-cases',
    outOfTurn: true,
    request: nothing,
    audit: 'none',
    handle: namesFor,
  },
  saveDraft: {
    ...TO_ADVANCE,
    request: aCase.extend({ draft: aDraft }),
    audit: (_request, record) => actsOfSave(record),
    handle: saveDraft,
  },
  discardDraft: { ...TO_HANDLE, request: aCase, audit: 'discard-draft', handle: discardDraft },
};
