import { z } from 'zod';
import { ok } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import { operation } from '../http/operation.ts';
import { dayAfter } from './dcns.ts';
import { isClosed, LATEST_RESTORE, type Restore } from './restores.ts';
import { readUsage } from './usage.ts';

const MAX_NAMED = 20;

/** The stations that may hold leases which the restored database does not know. */
async function unheardSince({ db }: Store, { id }: Restore): Promise<{ count: number; names: string[] }> {
  const stations = await db
    .selectFrom('stations')
    .leftJoin('lessees', (join) =>
      join.onRef('stationId', '=', 'id').on('mode', '=', 'production').on('restoreId', '=', id),
    )
    .select(({ fn }) => ['name', fn.countAll<string>().over().as('count')])
    .where('stationId', 'is', null)
    .where('stations.joins', '>', 0)
    .where('revokedAt', 'is', null)
    .orderBy('name')
    .limit(MAX_NAMED)
    .execute();
  return { count: Number(stations[0]?.count ?? 0), names: stations.map(({ name }) => name) };
}

export const NUMBER_OPERATIONS = {
  readNumbers: operation({
    right: 'watch',
    request: z.null(),
    async handle(store) {
      const restore = await LATEST_RESTORE.read(store);
      const restored = isClosed(restore, dayAfter(store.now(), 0))
        ? { at: restore.at!, unheard: await unheardSince(store, restore) }
        : undefined;
      return ok({ usage: await readUsage(store, restore), restored });
    },
  }),
  reopenDcns: operation({
    right: 'administer',
    request: z.null(),
    audit: () => ({}),
    async handle(store) {
      // Stations tell only of the DCNs that they have used lately, so earlier days stay closed.
      await LATEST_RESTORE.change(store, (restore) => ({
        reopenedFrom: dayAfter(store.now(), -1),
        ...restore,
      }));
      return ok(null);
    },
  }),
};
