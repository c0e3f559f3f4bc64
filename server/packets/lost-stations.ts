// A lost station is one that was revoked while replies were still to come.

import { fail, ok, type Result } from '../../core/result.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { stationTopic } from '../stations/callers.ts';

export interface NamedStation {
  readonly id: string;
  readonly name: string;
  readonly agency: string;
}

/** Those with a reply that nobody can collect. */
export function lostStations({ db }: Store): Promise<NamedStation[]> {
  return db
    .selectFrom('stations')
    .leftJoin('stations as successor', 'successor.id', 'stations.successorId')
    .select(['stations.id', 'stations.name', 'stations.agency'])
    .where('stations.revokedAt', 'is not', null)
    .where((eb) => eb('successor.id', 'is', null).or('successor.revokedAt', 'is not', null))
    .where((eb) =>
      eb.exists(
        eb
          .selectFrom('replies')
          .select('stationId')
          .whereRef('stationId', '=', 'stations.id')
          .where('confirmedAt', 'is', null),
      ),
    )
    .orderBy('stations.name')
    .execute();
}

/** The stations that could take the replies of these. */
export function possibleSuccessors({ db }: Store, lost: readonly NamedStation[]): Promise<NamedStation[]> {
  return db
    .selectFrom('stations')
    .select(['id', 'name', 'agency'])
    .where((eb) => eb('agency', '=', eb.fn.any(eb.val(lost.map(({ agency }) => agency)))))
    .where('revokedAt', 'is', null)
    .orderBy('name')
    .execute();
}

/** Those that wait and those still to come, with any that the lost station had itself been given. */
export function giveReplies(store: Store, from: string, to: string): Promise<Result<null>> {
  return atomically(store.db, async (db) => {
    await takeTurn(db, 'successors');
    const both = await db.selectFrom('stations').selectAll().where('id', 'in', [from, to]).execute();
    const [lost, successor] = [from, to].map((id) => both.find((station) => station.id === id));
    if (!lost?.revokedAt) return fail('packets-console.lost.not-revoked');
    if (successor?.agency !== lost.agency || successor.revokedAt) return fail('packets-console.lost.unfit');
    await db
      .updateTable('stations')
      .set({ successorId: to })
      .where((eb) => eb('id', '=', from).or('successorId', '=', from))
      .where('id', '!=', to)
      .execute();
    await signal(db, stationTopic(to));
    return ok(null);
  });
}
