import { randomUUID } from 'node:crypto';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Store } from '../database/store.ts';
import type { Stray } from './filing.ts';

/** The same bytes are there once. */
export async function putInTray({ db, keys, now }: Store, mode: LinkMode, stray: Stray): Promise<void> {
  const known = await db.selectFrom('agencies').select('identifier').execute();
  const id = randomUUID();
  await db
    .insertInto('strays')
    .values({
      id,
      mode,
      agency: stray.agencies?.find((agency) => known.some(({ identifier }) => identifier === agency)),
      digest: keys.hash('stray', stray.bytes),
      receivedAt: now(),
      sealedProblem: keys.seal(`strays/${id}/problem`, JSON.stringify(stray.problem)),
      sealed: keys.seal(`strays/${id}`, stray.bytes),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
