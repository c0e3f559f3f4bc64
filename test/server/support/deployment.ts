// The built server as an agency runs it: its own processes and database, and mail to RTID.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { isEmbeddedRunning, startEmbedded } from '../../../server/database/embedded.ts';
import { openStore, type Store } from '../../../server/database/store.ts';
import { linkOf } from '../../../server/settings/links.ts';
import { addStation, invite } from '../../../server/stations/invitations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { centralClient } from '../../../services/central/client.ts';
import { valueOf } from '../../support/results.ts';
import { startMailRtid } from './mail-rtid.ts';

export async function startServerProcess(dataDir: string, databaseUrl: string, ...more: string[]) {
  const place = ['--data-dir', dataDir, '--database-url', databaseUrl];
  const command = [
    'server/bin/efcd-server.js',
    'start',
    ...place,
    '--port',
    '0',
    '--console-port',
    '0',
    ...more,
  ];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const said: string[] = [];
  const addresses = new Promise<string[]>((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      createInterface(stream).on('line', (line) => {
        said.push(line);
        if (said.length > 50) said.shift();
        const found = [/http:\/\/[\d.:]+/, /https:\/\/[\d.:]+/].map(
          (address) => address.exec(said.join(' '))?.[0] ?? '',
        );
        if (found.every(Boolean)) resolve(found);
      });
  });
  const [consoleUrl, url] = await Promise.race([
    addresses,
    exited.then(() => Promise.reject(new Error(said.join('\n')))),
  ]);
  return {
    pid: child.pid!,
    url: url!,
    consoleUrl: consoleUrl!,
    /** Its last words, if it has ended unasked. */
    failure: () => (child.exitCode === null ? undefined : said.join('\n')),
    kill: () => (child.kill('SIGKILL'), exited),
  };
}

/** Sets up a database whose production link leads to a stand-in for RTID. */
export async function deploy(dataDir: string) {
  let database = await startEmbedded(dataDir);
  const rtid = await startMailRtid();

  async function withStore<T>(work: (store: Store) => Promise<T>) {
    const store = valueOf(await openStore({ dataDir, databaseUrl: database.url, log: () => undefined }));
    return work(store).finally(store.close);
  }
  await withStore((store) =>
    linkOf('production').change(store, (link) => ({ ...link, ...rtid.configuration })),
  );

  return {
    rtid,
    withStore,
    databaseUrl: () => database.url,
    /** A server must be running, so that the codes have its address. */
    joinStations: (agencies: readonly string[]) =>
      withStore(async (store) => {
        const stations = [];
        for (const [index, agency] of agencies.entries()) {
          const id = valueOf(await addStation(store, { agency, name: `Desk ${index}` }));
          const membership = valueOf(await redeem((await invite(store, id)).code));
          stations.push({ id, agency, membership, client: centralClient(membership) });
        }
        return stations;
      }),
    /** SIGQUIT ends PostgreSQL with no checkpoint, so that it starts again by crash recovery, on another port. */
    async crashDatabase() {
      process.kill(parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10), 'SIGQUIT');
      while (isEmbeddedRunning(dataDir)) await sleep(20);
      database = await startEmbedded(dataDir);
    },
    async close() {
      rtid.close();
      await database.release();
    },
  };
}

export type Deployment = Awaited<ReturnType<typeof deploy>>;

export type JoinedStation = Awaited<ReturnType<Deployment['joinStations']>>[number];
