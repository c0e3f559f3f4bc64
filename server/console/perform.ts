import { changesBetween } from '../../core/audit/changes.ts';
import { fail, type Result } from '../../core/result.ts';
import { record } from '../audit/record.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { ConsoleOperation, ConsoleUser } from '../http/operation.ts';
import { OPERATIONS } from './operations.ts';
import { actor } from './users.ts';

export type OperationName = keyof typeof OPERATIONS;

/** Checks the user's right and their request, and does the operation. A change is stored with its audit entry or not at all. */
export async function perform(
  store: Store,
  user: ConsoleUser,
  name: OperationName,
  given: unknown,
): Promise<Result<unknown>> {
  const entry = OPERATIONS[name] as ConsoleOperation;
  const agency = entry.right === 'view-applicants' ? user.agency : undefined;
  const act = { action: name, by: actor(user), agency };

  async function refuse(code: string, params?: { place: string }): Promise<Result<never>> {
    await record(store, { ...act, refusal: code });
    return fail(code, params);
  }

  if (!user.rights.includes(entry.right)) return refuse('console.not-permitted');
  const request = entry.request.safeParse(given);
  if (!request.success)
    return refuse('central.bad-request', { place: ['request', ...request.error.issues[0]!.path].join('/') });

  async function handleAndRecord(within: Store): Promise<Result<unknown>> {
    // Or the difference could include another administrator's change.
    if (entry.snapshot) await takeTurn(within.db, 'console-changes');
    const before = await entry.snapshot?.(within, request.data);
    const result = await entry.handle(within, request.data, user);
    const after = result.ok ? await entry.snapshot?.(within, request.data) : undefined;
    const changes = before && after && changesBetween(before, after);
    const details = entry.audit?.(request.data, result.ok ? result.value : undefined);
    if (details || !result.ok)
      await record(within, { ...act, details, changes, refusal: result.ok ? undefined : result.error.code });
    return result;
  }

  try {
    return await (entry.audit && !entry.isSlowRead
      ? atomically(store.db, (db) => handleAndRecord({ ...store, db }))
      : handleAndRecord(store));
  } catch (error) {
    await refuse('central.unavailable');
    throw error;
  }
}
