// Writes calls to the audit log. Nothing here rejects, since the call has already taken effect.

import { z } from 'zod';
import type { Act, AuditRecord } from '../../../core/audit/entries.ts';
import type { Operation } from '../../../core/host.ts';
import { readStationFile } from '../access/station-file.ts';
import type { AuditedAct } from '../audit/case-acts.ts';
import type { Outcome } from './audit-changes.ts';
import type { Context, HostSession } from './context.ts';
import { aCase, aPacket, text, type AuditRule } from './entry.ts';
import { OPERATION_TABLE } from './table.ts';

const withUsername = z.object({ username: text });
const withSupervisor = z.object({ supervisor: withUsername });

/** The username of someone signing in, of a new account, or of a supervisor who approves. */
function usernameIn(request: unknown): string | undefined {
  return (withUsername.safeParse(request).data ?? withSupervisor.safeParse(request).data?.supervisor)
    ?.username;
}

function signed<T extends Act>(
  act: T,
  { mode, operator: { id, name } }: HostSession,
): T & Pick<AuditRecord, 'mode' | 'operator'> {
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

type Rule = AuditRule<unknown, unknown>;

function actsOf(rule: Rule, request: unknown, answer: unknown): AuditedAct[] {
  if (typeof rule === 'function') return rule(request, answer);
  if (typeof rule === 'object') return [{ action: rule.action, ...rule.describe?.(request, answer) }];
  return rule === 'none' ? [] : [{ action: rule }];
}

function actionOf(rule: Rule): Act['action'] {
  if (typeof rule === 'object') return rule.action;
  return typeof rule === 'function' || rule === 'none' ? 'call' : rule;
}

const isWayIn = (rule: Rule): boolean => typeof rule === 'object' && rule.whileSignedOut === true;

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

/** A folder that is not set up has no log, and one that cannot be read is left as it is. */
async function hasLog({ audit, dataDir }: Context): Promise<boolean> {
  if (audit.ifOpen()) return true;
  const file = await readStationFile(dataDir);
  return file.ok && file.value !== undefined;
}

interface Call {
  readonly operation: Operation;
  readonly rule: Rule;
  readonly request: unknown;
  /** The session that was open when the call arrived. */
  readonly arrival?: HostSession;
}

function usernameFor({ locked }: Context, { operation, request }: Call): string | undefined {
  return operation === 'unlock' ? locked?.operator.username : usernameIn(request);
}

async function recordRefused(context: Context, call: Call, refusal: string): Promise<void> {
  const { operation, rule, request, arrival } = call;
  const action = actionOf(rule);
  if (action === 'call' && refusal === 'host.cancelled') return;
  // A trainee's mistakes are not audited, but a try at the real station is.
  const isTraining = arrival?.mode === 'training';
  if (isTraining && refusal !== 'host.forbidden' && !isWayIn(rule)) return;
  if (!(await hasLog(context))) return;
  const act = {
    action,
    refusal,
    username: usernameFor(context, call),
    ...(action === 'call' && { details: { operation } }),
  };
  // Whoever signs in is not the operator who was there before, and each try at a password counts.
  if (isWayIn(rule) && refusal !== 'host.forbidden') return context.audit.recordAttempt(act);
  const subject = aPacket.safeParse(request).data ?? aCase.safeParse(request).data;
  const about = { ...act, ...subject };
  await context.audit.recordRefusal(arrival && !isTraining ? signed(about, arrival) : about);
}

async function recordDone(context: Context, call: Call, acts: AuditedAct[]): Promise<void> {
  const session = isWayIn(call.rule) ? context.session : call.arrival;
  if (session && session.mode !== 'training') await recordInSession(context, session, acts, call.request);
  else if (isWayIn(call.rule))
    await context.audit.recordAttempt({ action: actionOf(call.rule), username: usernameFor(context, call) });
}

export async function auditCall(
  context: Context,
  arrival: HostSession | undefined,
  operation: Operation,
  request: unknown,
  { result, changes }: Outcome,
): Promise<void> {
  try {
    const rule = OPERATION_TABLE[operation].audit as Rule;
    const call = { operation, rule, request, arrival };
    await context.audit.recordRepeats(arrival === context.session ? 'due' : 'all');
    if (!result.ok) return await recordRefused(context, call, result.error.code);
    const acts = actsOf(rule, request, result.value).map((act) => ({ ...act, changes }));
    await recordDone(context, call, acts);
  } catch (error) {
    context.log(operation, error);
  }
}
