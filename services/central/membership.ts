import { join } from 'node:path';
import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';

const membershipSchema = z.object({ url: z.string(), ca: z.string(), key: z.string(), cert: z.string() });

/** How a station reaches its server and proves itself. It is not sealed, as it is needed before anyone signs in. */
export type Membership = z.infer<typeof membershipSchema>;

const membershipFormat = jsonFormat(1, membershipSchema);

export const centralFolder = (dataDir: string): string => join(dataDir, 'central');

const pathIn = (dataDir: string): string => join(centralFolder(dataDir), 'membership.json');

/** Undefined at a station that has joined no server. */
export function readMembership(dataDir: string): Promise<Result<Membership | undefined>> {
  const path = pathIn(dataDir);
  return withFiles<Membership | undefined>(path, async () => {
    const bytes = await readIfPresent(path);
    return bytes ? membershipFormat.read(bytes, path) : ok(undefined);
  });
}

export function writeMembership(dataDir: string, membership: Membership): Promise<Result<Membership>> {
  return withFiles(pathIn(dataDir), async () => {
    await makeFolder(centralFolder(dataDir));
    await writeAtomically(pathIn(dataDir), membershipFormat.write(membership), PRIVATE_FILE);
    return ok(membership);
  });
}
