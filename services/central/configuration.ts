import { X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';
import type { TableStore } from '../tables/load.ts';
import { fingerprintOf } from './certificate.ts';
import type { CentralClient } from './client.ts';
import { centralFolder, type Membership } from './membership.ts';
import { configurationSchema, digestOfTables } from './protocol/configuration.ts';

const storedSchema = configurationSchema.omit({ tables: true, tablesDigest: true }).extend({
  /** Its fingerprint, so that a station that has lost its certificate still knows its server. */
  authority: z.string(),
});

/** What the server last decided for this station. It holds no secret, and is needed before anyone signs in. */
export type CentralConfiguration = z.infer<typeof storedSchema>;

const storedFormat = jsonFormat(1, storedSchema);

const pathIn = (dataDir: string): string => join(centralFolder(dataDir), 'configuration.json');

export const authorityOf = ({ ca }: Membership): string => fingerprintOf(new X509Certificate(ca).raw);

/** Undefined until the server has given one. A damaged one is replaced at the next contact. */
export async function readCentralConfiguration(dataDir: string): Promise<CentralConfiguration | undefined> {
  const bytes = await readIfPresent(pathIn(dataDir));
  const read = bytes && storedFormat.read(bytes, pathIn(dataDir));
  return read?.ok ? read.value : undefined;
}

/** Asks the server, and keeps its settings and system tables (ICD 2.4.1) in the data folder. */
export function takeConfiguration(
  { dataDir, tables }: { dataDir: string; tables: TableStore },
  client: CentralClient,
  membership: Membership,
): Promise<Result<CentralConfiguration>> {
  return withFiles(pathIn(dataDir), async () => {
    await tables.load();
    const query = `tables=${digestOfTables(tables.editions())}`;
    const answer = await client.ask('GET', `/v1/configuration?${query}`, configurationSchema);
    if (!answer.ok) return answer;
    const configuration = storedSchema.parse({ ...answer.value, authority: authorityOf(membership) });
    if (!isDeepStrictEqual(configuration, await readCentralConfiguration(dataDir)))
      await writeAtomically(pathIn(dataDir), storedFormat.write(configuration), PRIVATE_FILE);
    const editions = answer.value.tables;
    const installed = editions && (await tables.change(() => ok(editions)));
    return installed?.ok === false ? installed : ok(configuration);
  });
}
