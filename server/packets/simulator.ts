// The simulated RTID, with its files in the database, so that any server process can carry on from another.

import { existsSync } from 'node:fs';
import { fail, ok, problem } from '../../core/result.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { createTurns } from '../../services/disk/turns.ts';
import { inProcessImaging, type ImagingService } from '../../services/imaging/service.ts';
import type { StateFolder } from '../../services/rtid/store.ts';
import { simulatedTransport } from '../../services/rtid/transport.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { TABLES } from '../settings/documents.ts';
import type { LinkTransport } from './sending.ts';

function folderIn({ db, keys }: Store, mode: LinkMode): StateFolder {
  const pathOf = (place: string): string => `simulator/${mode}/${place}`;
  return {
    turns: createTurns(),
    pathOf,
    async read(place) {
      const path = pathOf(place);
      const file = await db
        .selectFrom('simulatorFiles')
        .select('sealed')
        .where('path', '=', path)
        .executeTakeFirst();
      return file && ok(keys.unseal(path, file.sealed));
    },
    async write(place, content) {
      const file = { path: pathOf(place), sealed: keys.seal(pathOf(place), content) };
      await db
        .insertInto('simulatorFiles')
        .values(file)
        .onConflict((conflict) =>
          conflict.column('path').doUpdateSet((eb) => ({ sealed: eb.ref('excluded.sealed') })),
        )
        .execute();
    },
    async keepOnly(folder, names) {
      const kept = names.map((name) => pathOf(`${folder}/${name}`));
      await db
        .deleteFrom('simulatorFiles')
        .where('path', 'like', pathOf(`${folder}/%`))
        .where((eb) => eb.not(eb('path', '=', eb.fn.any(eb.val(kept)))))
        .execute();
    },
  };
}

export async function hasSimulatedProduction({ db }: Store): Promise<boolean> {
  const files = db
    .selectFrom('simulatorFiles')
    .select('path')
    .where('path', 'like', 'simulator/production/%');
  return (await files.limit(1).executeTakeFirst()) !== undefined;
}

const WORKER_FILE = 'imaging-worker.js';

/** Run from its sources, as in a test, the server has no worker's bundle beside it. */
export async function startImaging(): Promise<ImagingService> {
  const worker = new URL(WORKER_FILE, import.meta.url);
  return existsSync(worker)
    ? (await import('../../services/imaging/pool.ts')).startImagingPool(worker)
    : inProcessImaging;
}

/** It takes a packet in the transaction that marks it as sent, so a crash leaves none in doubt. */
export function databaseSimulator(
  store: Store,
  mode: LinkMode,
  imaging: () => Promise<ImagingService>,
): LinkTransport {
  const turns = createTurns();

  function inTurn<T>(work: (within: Store) => Promise<T>): Promise<T> {
    // Waiting here first spares the pool's connections.
    return turns.take(mode, () =>
      atomically(store.db, async (db) => {
        await takeTurn(db, `simulator/${mode}`);
        return work({ ...store, db });
      }),
    );
  }

  return {
    kind: 'simulator',
    isShared: false,
    send: (packet, onCommit) =>
      inTurn(async (within) => {
        const editions = await TABLES.read(within);
        const simulator = simulatedTransport(folderIn(within, mode), () => editions, await imaging());
        return simulator.send(packet, () => onCommit(within.db));
      }).catch(() => ({ kind: 'unknown', problem: problem('rtid.failed') })),
    collect: (accept) =>
      inTurn((within) => simulatedTransport(folderIn(within, mode), () => NO_UPDATES).collect(accept)).catch(
        () => fail('rtid.failed'),
      ),
  };
}
