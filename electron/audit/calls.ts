// How the rest of the host writes to the audit log. None of these rejects: what was done stays done.

import { z } from 'zod';
import type { Act, AuditRecord } from '../../core/audit/entries.ts';
import type { Operation } from '../../core/host.ts';
import type { Result } from '../../core/result.ts';
import type { Context, Shift } from '../station/context.ts';
import { aCase, text } from '../station/entry.ts';
import { actOfEvent, type Noted } from './case-acts.ts';
import { keepAttempt, keeperFor, type Keeper } from './keeper.ts';
import { AUDIT_RULES, type Rule } from './operations.ts';

/** Refusals that are recorded whatever was asked. A page that is locked or signed out asks in innocence. */
const DENIALS = new Set(['host.forbidden']);

const withUsername = z.object({ username: text });
const recordedIn = new WeakMap<Shift, Set<string>>();

async function write(context: Context, keeper: Keeper, records: Omit<AuditRecord, 'at'>[]): Promise<void> {
  const at = context.now().toISOString();
  try {
    await keeper.append(records.map((record) => ({ ...record, at })));
  } catch (error) {
    context.log('tidying', error);
  }
}

/** From now on, the mode's post office writes to the log too, signed in or not. */
function keeperOf(context: Context, { dataKey, mode, post }: Shift): Keeper {
  const keeper = keeperFor(context, dataKey);
  post.desk.witness = async (caseId, event) => {
    const act = actOfEvent(event);
    if (act) await write(context, keeper, [{ ...act, caseId, mode }]);
  };
  return keeper;
}

function signed(act: Act, { mode, operator: { id, name } }: Shift): Omit<AuditRecord, 'at'> {
  return { ...act, mode, operator: { id, name } };
}

/** Records an act: in the operator's name given a shift, or in the station's given the data key. */
export async function audit(context: Context, by: Shift | Uint8Array, act: Act): Promise<void> {
  if (by instanceof Uint8Array) await write(context, keeperFor(context, by), [act]);
  else if (by.mode !== 'training') await write(context, keeperOf(context, by), [signed(act, by)]);
}

export function auditLock(context: Context, shift: Shift): Promise<void> {
  return audit(context, shift, { action: 'lock' });
}

function actsOf(operation: Operation, request: unknown, result: Result<unknown>): Noted[] {
  const rule = AUDIT_RULES[operation] as Rule<unknown, unknown> | undefined;
  if (!rule) return [];
  if (result.ok)
    return 'acts' in rule
      ? rule.acts(request, result.value)
      : [{ action: rule.action, ...rule.describe?.(request, result.value) }];
  const refusal = result.error.code;
  if ('action' in rule) return [{ action: rule.action, refusal }];
  return DENIALS.has(refusal) ? [{ action: 'call', refusal, details: { operation } }] : [];
}

function isNews(shift: Shift, { action, caseId, once }: Noted): boolean {
  const recorded = recordedIn.get(shift) ?? new Set();
  const key = `${action}/${once ?? caseId}`;
  const isRepeat = once !== undefined && recorded.has(key);
  recordedIn.set(shift, recorded.add(key));
  return !isRepeat;
}

async function recordInShift(context: Context, shift: Shift, acts: Noted[], request: unknown): Promise<void> {
  const caseId = aCase.safeParse(request).data?.caseId;
  const news = acts.map((act) => ({ caseId, ...act })).filter((act) => isNews(shift, act));
  if (news.length === 0) return;
  const keeper = keeperOf(context, shift);
  const username = withUsername.safeParse(request).data?.username;
  const account = username && keeper.markOf(username);
  const records = news.map(({ once: _once, ...act }) =>
    signed({ ...act, details: { account, ...act.details } }, shift),
  );
  await write(context, keeper, records);
}

/** Those that anyone may ask for, and that matter with nobody signed in. */
const AT_THE_DOOR = new Set<Act['action']>(['set-up', 'sign-in']);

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
    const [first] = acts;
    if (!first) return;
    const isAtDoor = AT_THE_DOOR.has(first.action);
    const shift = isAtDoor ? result.ok && context.shift : arrival;
    if (shift && shift.mode !== 'training') await recordInShift(context, shift, acts, request);
    else if (isAtDoor) {
      const { action, refusal } = first;
      const username = withUsername.safeParse(request).data?.username;
      await keepAttempt(context, { at: context.now().toISOString(), action, refusal, username });
    }
  } catch (error) {
    context.log(operation, error);
  }
}
