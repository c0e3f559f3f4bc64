// Each station's data key, kept for an operator's first sign-in there.

import { timingSafeEqual } from 'node:crypto';
import { fail, ok, type Result } from '../../core/result.ts';
import { record } from '../audit/record.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';

const placeOf = ({ id }: Caller, keyId: string): string => `escrows/${id}/${keyId.toLowerCase()}`;

export async function keyInEscrow(
  { db, keys }: Store,
  station: Caller,
  keyId: string,
): Promise<Buffer | undefined> {
  const row = await db
    .selectFrom('escrows')
    .select('sealed')
    .where('stationId', '=', station.id)
    .where('keyId', '=', keyId)
    .executeTakeFirst();
  return row && keys.unseal(placeOf(station, keyId), row.sealed);
}

/** A key is never replaced. A station that changes its key, or begins again, gives the new one a new id. */
export function putInEscrow(
  store: Store,
  station: Caller,
  keyId: string,
  key: Buffer,
): Promise<Result<null>> {
  return atomically(store.db, async (db) => {
    const added = await db
      .insertInto('escrows')
      .values({ stationId: station.id, keyId, sealed: store.keys.seal(placeOf(station, keyId), key) })
      .onConflict((conflict) => conflict.doNothing())
      .returning('keyId')
      .executeTakeFirst();
    const held = (await keyInEscrow({ ...store, db }, station, keyId))!;
    const refusal = timingSafeEqual(held, key) ? undefined : 'central.other-key';
    if (added || refusal)
      await record(
        { ...store, db },
        { action: 'escrow', stationId: station.id, agency: station.agency, refusal },
      );
    return refusal ? fail(refusal) : ok(null);
  });
}
