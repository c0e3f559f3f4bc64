import { z } from 'zod';
import type { Operation } from '../../../core/host.ts';
import { fail, type Result } from '../../../core/result.ts';
import { checkCase, isAllowed } from '../access/rights.ts';
import { explainFault } from '../jobs/fault-log.ts';
import { auditCall } from './audit-call.ts';
import { watchingChanges, type Outcome } from './audit-changes.ts';
import type { Context } from './context.ts';
import type { Entry } from './entry.ts';
import { OPERATION_TABLE } from './table.ts';

const aboutCase = z.object({ caseId: z.string() });

/** Calls on one case wait for each other, and so do those on the station as a whole. */
function turnOf(request: unknown): string {
  return aboutCase.safeParse(request).data?.caseId ?? 'station';
}

async function admit(context: Context, operation: Operation, sent: unknown): Promise<Outcome> {
  const entry = OPERATION_TABLE[operation] as Entry<unknown, unknown>;
  const { success, data: request } = entry.request.safeParse(sent);
  const inTurn = async (work: () => Promise<Outcome>): Promise<Outcome> => {
    if (!success) return { result: fail('host.bad-request', { operation }) };
    return entry.outOfTurn ? work() : context.turns.take(turnOf(request), work);
  };

  if (entry.access === 'anyone')
    return inTurn(async () => ({ result: await entry.handle(context, request) }));
  // Judged on arrival, so that a draft sent just before signing out or locking is still saved.
  const { session } = context;
  if (!session) return { result: fail(context.locked ? 'access.locked' : 'host.signed-out') };
  if (!isAllowed(session, entry)) return { result: fail('host.forbidden') };
  return inTurn(async () => {
    if (entry.onCase) {
      const { caseId } = aboutCase.parse(request);
      const check = (): Promise<Result<null>> => checkCase(session, caseId, entry.onCase);
      const checked = await (entry.outOfTurn ? context.turns.take(caseId, check) : check());
      if (!checked.ok) return { result: checked };
    }
    return watchingChanges(context, session, { rule: entry.audit, request }, () =>
      entry.handle(context, session, request),
    );
  });
}

async function answer(context: Context, operation: Operation, request: unknown): Promise<Outcome> {
  try {
    return await admit(context, operation, request);
  } catch (error) {
    context.log(operation, error);
    return { result: { ok: false, error: explainFault(error, context.dataDir) } };
  }
}

/** Answers one request from the renderer, whatever it holds. Never rejects. */
export async function dispatch(
  context: Context,
  operation: Operation,
  request: unknown,
): Promise<Result<unknown>> {
  const { session } = context;
  const outcome = await answer(context, operation, request);
  await auditCall(context, session, operation, request, outcome);
  return outcome.result;
}
