// How the rest of the host writes to the audit log. None of these rejects: what was done stays done.

import { z } from 'zod';
import type { Act, AuditRecord } from '../../../core/audit/entries.ts';
import type { Operation } from '../../../core/host.ts';
import type { Result } from '../../../core/result.ts';
import { keepAttempt, keeperFor } from '../audit/audit-log.ts';
import type { Noted } from '../audit/case-acts.ts';
import { AUDIT_RULES, type Rule } from '../audit/operations.ts';
import { witnessFor } from '../audit/witness.ts';
import type { Context, Shift } from './context.ts';
import { aCase, text } from './entry.ts';

/** What anyone may ask for, and what matters with nobody signed in. */
const AT_THE_DOOR = new Set<Act['action']>([
  'set-up',
  'sign-in',
  'unlock',
  'recover-account',
  'restore-backup',
]);

const withUsername = z.object({ username: text });
const withSupervisor = z.object({ supervisor: withUsername });
const recordedIn = new WeakMap<Shift, Set<string>>();

/** For want of a right or a password. A page that has just been locked asks in innocence. */
function isDenial(code: string): boolean {
  return code === 'host.wrong-credentials' || (code.startsWith('access.') && code !== 'access.locked');
}

/** That of someone signing in, of a new account, or of a supervisor who approves. */
function usernameIn(request: unknown): string | undefined {
  return (withUsername.safeParse(request).data ?? withSupervisor.safeParse(request).data?.supervisor)
    ?.username;
}

function signed(act: Act, { mode, operator: { id, name } }: Shift): Omit<AuditRecord, 'at'> {
  return { ...act, mode, operator: { id, name } };
}

/** For the idle lock. One that is asked for is a call like any other. */
export async function auditLock(context: Context, shift: Shift): Promise<void> {
  if (shift.mode !== 'training') await witnessFor(context, shift.dataKey)(signed({ action: 'lock' }, shift));
}

function actsOf(operation: Operation, request: unknown, result: Result<unknown>): Noted[] {
  const rule = AUDIT_RULES[operation] as Rule<unknown, unknown>;
  if (result.ok)
    return 'acts' in rule
      ? rule.acts(request, result.value)
      : [{ action: rule.action, ...rule.describe?.(request, result.value) }];
  const refusal = result.error.code;
  if ('action' in rule) return [{ action: rule.action, refusal }];
  return isDenial(refusal) ? [{ action: 'call', refusal, details: { operation } }] : [];
}

function isNews(shift: Shift, { action, caseId, once }: Noted): boolean {
  const recorded = recordedIn.get(shift) ?? new Set();
  const key = `${action}/${once ?? caseId}`;
  const isRepeat = once !== undefined && recorded.has(key);
  recordedIn.set(shift, recorded.add(key));
  return !isRepeat;
}

async function recordInShift(context: Context, shift: Shift, acts: Noted[], request: unknown): Promise<void> {
  if (acts.length === 0) return;
  const caseId = aCase.safeParse(request).data?.caseId;
  const news = acts.map((act) => ({ caseId, ...act })).filter((act) => isNews(shift, act));
  if (news.length === 0) return;
  const username = usernameIn(request);
  const account = username && keeperFor(context, shift.dataKey).markOf(username);
  const records = news.map(({ once: _once, ...act }) =>
    signed({ ...act, details: { account, ...act.details } }, shift),
  );
  await witnessFor(context, shift.dataKey)(...records);
}

/** Any other failure here is of a station that is not set up or cannot be read, and must be left untouched. */
async function recordAtDoor(context: Context, { action, refusal }: Act, request: unknown): Promise<void> {
  if (refusal && !isDenial(refusal)) return;
  const username = action === 'unlock' ? context.locked?.username : usernameIn(request);
  await keepAttempt(context, { at: context.now().toISOString(), action, refusal, username });
}

/** `arrival` is the shift as it was when the call came. */
export async function auditCall(
  context: Context,
  arrival: Shift | undefined,
  operation: Operation,
  request: unknown,
  result: Result<unknown>,
): Promise<void> {
  try {
    const acts = actsOf(operation, request, result);
    const atDoor = acts.find(({ action }) => AT_THE_DOOR.has(action));
    const shift = atDoor ? result.ok && context.shift : arrival;
    if (shift && shift.mode !== 'training') await recordInShift(context, shift, acts, request);
    else if (atDoor) await recordAtDoor(context, atDoor, request);
  } catch (error) {
    context.log(operation, error);
  }
}
