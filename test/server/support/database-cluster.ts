import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

/** No test crashes this cluster, so it need not wait for the disk. */
const SETTINGS = ['fsync = off', 'full_page_writes = off', 'autovacuum = off'];

/**
 * One PostgreSQL for a run that has any of the server's tests, unless EFCD_TEST_DATABASE_URL names one.
 * Each test makes a database in it.
 */
export default async function startCluster({ vitest }: TestProject) {
  const isNeeded = vitest.state.getPaths().some((path) => path.includes('/test/server/'));
  if (!isNeeded || process.env.EFCD_TEST_DATABASE_URL) return undefined;
  const { startEmbedded } = await import('../../../server/database/embedded.ts');
  const { onCluster } = await import('./on-cluster.ts');
  const folder = mkdtempSync(join(tmpdir(), 'efcd-postgres-'));
  const { url, release } = await startEmbedded(folder);
  process.env.EFCD_TEST_DATABASE_URL = url;
  await onCluster(...SETTINGS.map((setting) => `alter system set ${setting}`), 'select pg_reload_conf()');
  return async () => {
    await release();
    rmSync(folder, { recursive: true });
  };
}
