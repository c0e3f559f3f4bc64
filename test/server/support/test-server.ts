import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer, type ServerOptions } from '../../../server/start.ts';
import { addStation, invite } from '../../../server/stations/invitations.ts';
import { redeem } from '../../../services/central/certificate.ts';
import { centralClient } from '../../../services/central/client.ts';
import { valueOf } from '../../support/results.ts';
import { createDatabase } from './cluster.ts';

/** A database and data folder, until the test ends. The database is empty, or a copy of `template`. */
export async function newDatabase(template?: string) {
  const dataDir = mkdtempSync(join(tmpdir(), 'efcd-server-'));
  const { url, drop } = await createDatabase(template);
  onTestFinished(async () => {
    await drop();
    rmSync(dataDir, { recursive: true, force: true });
  });
  return { dataDir, databaseUrl: url };
}

/** A server in this process, until the test ends. Give it another's `place` to share that one's database. */
export async function testServer(options: Partial<ServerOptions> = {}) {
  const { dataDir, databaseUrl } = options.databaseUrl
    ? (options as Required<ServerOptions>)
    : await newDatabase(process.env.EFCD_TEST_TEMPLATE);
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
