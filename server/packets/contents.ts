// A packet's bytes, which are sealed, and erased long before its row.

import type { Transaction } from '../../core/nist/transaction.ts';
import { fail, ok, ProblemError, type Result } from '../../core/result.ts';
import type { Store } from '../database/store.ts';

type Part = 'sealed' | 'sealedText';

const placeOf = (packetId: string, part: Part): string => `packets/${packetId}/${part}`;

export async function keepContents(
  { db, keys }: Store,
  packetId: string,
  bytes: Uint8Array,
  { records }: Transaction,
): Promise<void> {
  const text = JSON.stringify({ records: records.filter(({ type }) => type <= 2) });
  const sealed = keys.seal(placeOf(packetId, 'sealed'), bytes);
  const sealedText = keys.seal(placeOf(packetId, 'sealedText'), text);
  await db.insertInto('packetContents').values({ packetId, sealed, sealedText }).execute();
}

/** Damage is a value, so that one bad row holds up no other. */
async function readPart({ db, keys }: Store, packetId: string, part: Part): Promise<Result<Buffer>> {
  const row = await db
    .selectFrom('packetContents')
    .select(part)
    .where('packetId', '=', packetId)
    .executeTakeFirst();
  try {
    return row ? ok(keys.unseal(placeOf(packetId, part), row[part])) : fail('relay.erased');
  } catch (error) {
    if (error instanceof ProblemError) return fail('relay.damaged');
    throw error;
  }
}

export const readBytes = (store: Store, packetId: string): Promise<Result<Buffer>> =>
  readPart(store, packetId, 'sealed');

/** Its Type-1 and Type-2 records. */
export async function readText(store: Store, packetId: string): Promise<Result<Transaction>> {
  const json = await readPart(store, packetId, 'sealedText');
  return json.ok ? ok(JSON.parse(json.value.toString()) as Transaction) : json;
}
