import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbedded } from '../../../server/database/embedded.ts';

/** One PostgreSQL for a whole run, unless EFCD_TEST_DATABASE_URL names one. Each test makes a database in it. */
export default async function startCluster() {
  if (process.env.EFCD_TEST_DATABASE_URL) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'efcd-postgres-'));
  const { url, release } = await startEmbedded(folder);
  process.env.EFCD_TEST_DATABASE_URL = url;
  return async () => {
    await release();
    rmSync(folder, { recursive: true });
  };
}
