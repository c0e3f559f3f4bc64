import { randomUUID, X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { fail, type Result } from '../../core/result.ts';
import { withFiles } from '../disk/file-problems.ts';
import { createAtomically, makeFolder } from '../disk/files.ts';
import { discard } from '../disk/held-files.ts';
import { openTables } from '../tables/load.ts';
import { redeem } from './certificate.ts';
import { authorityOf, readCentralConfiguration } from './configuration.ts';
import { invitationIn } from './invitation.ts';
import { centralFolder, readMembership, writeMembership, type Membership } from './membership.ts';

/** Which station of which server a data folder is, even if its certificate is lost. Undefined before it joins. */
export async function readIdentity(
  dataDir: string,
): Promise<{ authority: string; stationId: string } | undefined> {
  const configuration = await readCentralConfiguration(dataDir);
  if (configuration) return { authority: configuration.authority, stationId: configuration.station.id };
  const membership = await readMembership(dataDir);
  if (!membership.ok || !membership.value) return undefined;
  const [stationId = ''] = /[\da-f-]{36}/.exec(new X509Certificate(membership.value.cert).subject) ?? [];
  return { authority: authorityOf(membership.value), stationId };
}

/** Whether the folder can keep a certificate and tables. */
async function checkFolder(dataDir: string): Promise<Result<unknown>> {
  const membership = await readMembership(dataDir);
  if (!membership.ok && membership.error.code !== 'station.damaged') return membership;
  const trial = join(centralFolder(dataDir), `.${randomUUID()}.tmp`);
  await makeFolder(centralFolder(dataDir));
  await createAtomically(trial, 'trial');
  await discard(trial);
  return openTables(dataDir).load();
}

/**
 * Exchanges a code for a certificate, and keeps it. The folder is checked before the code is used up.
 * A folder that has joined takes only a new code for the same station. `agencies` are those whose cases it holds.
 */
export function joinServer(
  dataDir: string,
  code: string,
  agencies: readonly string[],
): Promise<Result<Membership>> {
  return withFiles(dataDir, async () => {
    const invitation = invitationIn(code);
    if (!invitation.ok) return invitation;
    const checked = await checkFolder(dataDir);
    if (!checked.ok) return checked;
    const identity = await readIdentity(dataDir);
    if (identity && identity.authority !== invitation.value.fingerprint)
      return fail('central.joined-another');
    const agency = (await readCentralConfiguration(dataDir))?.agency.identifier;
    const own = agency ? [agency] : agencies;
    const membership = await redeem(code, {
      stationId: identity?.stationId,
      ...(own.length > 0 && { agencies: own }),
    });
    if (membership.ok) return writeMembership(dataDir, membership.value);
    const isRepeat = identity && membership.error.code === 'central.code-refused';
    return isRepeat ? fail('central.already-joined') : membership;
  });
}
