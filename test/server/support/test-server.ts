import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer, type ServerOptions } from '../../../server/start.ts';
import { addStation, invite } from '../../../server/stations/invitations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { centralClient } from '../../../services/central/client.ts';
import { valueOf } from '../../support/results.ts';
import { onCluster } from './on-cluster.ts';

/** An empty database and data folder, until the test ends. */
export async function newDatabase() {
  const name = `efcd_${randomUUID().replaceAll('-', '')}`;
  const dataDir = mkdtempSync(join(tmpdir(), 'efcd-server-'));
  await onCluster(`create database ${name} strategy file_copy`);
  onTestFinished(async () => {
    await onCluster(`drop database ${name} with (force)`);
    rmSync(dataDir, { recursive: true, force: true });
  });
  return { dataDir, databaseUrl: new URL(name, process.env.EFCD_TEST_DATABASE_URL).href };
}

/** A server in this process, until the test ends. Give it another's `place` to share that one's database. */
export async function testServer(options: Partial<ServerOptions> = {}) {
  const { dataDir, databaseUrl } = options.databaseUrl
    ? (options as Required<ServerOptions>)
    : await newDatabase();
  const logged: unknown[] = [];
  const clock = { aheadMs: 0 };
  const server = valueOf(
    await startServer({
      dataDir,
      databaseUrl,
      port: 0,
      consolePort: 0,
      log: (...line) => logged.push(line),
      now: () => new Date(Date.now() + clock.aheadMs),
      ...options,
    }),
  );
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= server.close());
  onTestFinished(close);

  async function inviteStation(agency = 'ON12345', name = 'Desk') {
    const id = valueOf(await addStation(server.store, { agency, name }));
    return { id, ...(await invite(server.store, id)) };
  }

  /** A station that is only a certificate and a client. */
  async function joinStation(agency?: string, name?: string) {
    const { id, code } = await inviteStation(agency, name);
    const membership = valueOf(await redeem(code));
    const client = centralClient(membership);
    onTestFinished(client.close);
    return { id, membership, ...client };
  }

  return { ...server, close, place: { dataDir, databaseUrl }, logged, clock, inviteStation, joinStation };
}

export type TestServer = Awaited<ReturnType<typeof testServer>>;
