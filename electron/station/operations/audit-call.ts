// Writes calls to the audit log. Nothing here rejects, since the call has already taken effect.

import { z } from 'zod';
import type { Act, AuditRecord } from '../../../core/audit/entries.ts';
import type { Operation } from '../../../core/host.ts';
import type { Result } from '../../../core/result.ts';
import type { AuditedAct } from '../audit/case-acts.ts';
import type { Context, HostSession } from './context.ts';
import { aCase, text, type AuditRule } from './entry.ts';
import { OPERATION_TABLE } from './table.ts';

const withUsername = z.object({ username: text });
const withSupervisor = z.object({ supervisor: withUsername });

/** A missing right or a wrong password. A call that arrives just after the station locks is neither. */
function isDenial(code: string): boolean {
  return code === 'host.wrong-credentials' || (code.startsWith('access.') && code !== 'access.locked');
}

/** The username of someone signing in, of a new account, or of a supervisor who approves. */
function usernameIn(request: unknown): string | undefined {
  return (withUsername.safeParse(request).data ?? withSupervisor.safeParse(request).data?.supervisor)
    ?.username;
}

function signed(act: Act, { mode, operator: { id, name } }: HostSession): Omit<AuditRecord, 'at'> {
  return { ...act, mode, operator: { id, name } };
}

/** For the idle lock, and a session that the server ends. What the operator asks for is recorded as a call. */
export async function auditUnasked(
  context: Context,
  session: HostSession,
  action: Act['action'],
): Promise<void> {
  if (session.mode !== 'training') await context.audit.open(session).record(signed({ action }, session));
}

function actsOf(
  operation: Operation,
  rule: AuditRule<unknown, unknown>,
  request: unknown,
  result: Result<unknown>,
): AuditedAct[] {
  if (typeof rule === 'string')
    return actsOf(operation, rule === 'none' ? () => [] : { action: rule }, request, result);
  if (result.ok)
    return 'action' in rule
      ? [{ action: rule.action, ...rule.describe?.(request, result.value) }]
      : rule(request, result.value);
  const refusal = result.error.code;
  if ('action' in rule) return [{ action: rule.action, refusal }];
  return isDenial(refusal) ? [{ action: 'call', refusal, details: { operation } }] : [];
}

function isNew({ audited }: HostSession, { action, caseId, once }: AuditedAct): boolean {
  const key = `${action}/${once ?? caseId}`;
  const isRepeat = once !== undefined && audited.has(key);
  audited.add(key);
  return !isRepeat;
}

async function recordInSession(
  context: Context,
  session: HostSession,
  acts: AuditedAct[],
  request: unknown,
): Promise<void> {
  if (acts.length === 0) return;
  const caseId = aCase.safeParse(request).data?.caseId;
  const fresh = acts.map((act) => ({ caseId, ...act })).filter((act) => isNew(session, act));
  if (fresh.length === 0) return;
  const username = usernameIn(request);
  const audit = context.audit.open(session);
  const account = username && audit.markOf(username);
  const records = fresh.map(({ once: _once, ...act }) =>
    signed({ ...act, details: { account, ...act.details } }, session),
  );
  await audit.record(...records);
}

/** Any failure but a denial means that the station is not set up or is unreadable, so nothing is written. */
async function recordSignedOut(context: Context, { action, refusal }: Act, request: unknown): Promise<void> {
  if (refusal && !isDenial(refusal)) return;
  const username = action === 'unlock' ? context.locked?.operator.username : usernameIn(request);
  await context.audit.recordAttempt({ at: context.now().toISOString(), action, refusal, username });
}

/** `arrival` is the session that was open when the call arrived. */
export async function auditCall(
  context: Context,
  arrival: HostSession | undefined,
  operation: Operation,
  request: unknown,
  result: Result<unknown>,
): Promise<void> {
  try {
    const rule = OPERATION_TABLE[operation].audit as AuditRule<unknown, unknown>;
    const acts = actsOf(operation, rule, request, result);
    const isSignedOut = typeof rule === 'object' && rule.whileSignedOut;
    const session = isSignedOut ? result.ok && context.session : arrival;
    if (session && session.mode !== 'training') await recordInSession(context, session, acts, request);
    else if (isSignedOut) await recordSignedOut(context, acts[0]!, request);
  } catch (error) {
    context.log(operation, error);
  }
}
