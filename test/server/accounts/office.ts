import { onTestFinished } from 'vitest';
import type { HostEvent } from '../../../core/host.ts';
import type { Role } from '../../../core/station/roles.ts';
import { createAccount } from '../../../server/accounts/accounts.ts';
import { start } from '../../electron/station/harness.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { testServer, type TestServer } from '../support/test-server.ts';

export const TEMPORARY = 'a temporary phrase';

/** A central account that has yet to choose its password. `first` is its first sign-in, and `own` any later one. */
export async function appoint(server: TestServer, username: string, roles: Role[], agency = 'ON12345') {
  const account = { agency, username, name: 'Alex Exemple', password: TEMPORARY, roles };
  const id = valueOf(await createAccount(server.store, account, 4));
  const own = { username, password: `the central phrase of ${Buffer.from(username).toString('hex')}` };
  return { id, own, first: { username, password: TEMPORARY, newPassword: own.password } };
}

/** A station with a clock of its own, and all that its page has heard. */
export async function openDesk(dataDir = scratchFolder()) {
  const clock = { aheadMs: 0 };
  const started = await start(dataDir, { now: () => new Date(Date.now() + clock.aheadMs) });
  const heard: HostEvent['kind'][] = [];
  onTestFinished(started.host.subscribe(({ kind }) => heard.push(kind)));
  const contact = async () => valueOf(await started.host.contactCentral())!;
  const phase = async () => valueOf(await started.host.readState()).phase;
  return { ...started, clock, heard, contact, phase };
}

export async function joinedDesk(server: TestServer, agency?: string) {
  const [desk, { id, code }] = [await openDesk(), await server.inviteStation(agency)];
  valueOf(await desk.host.joinCentral({ code, language: 'fr' }));
  return { ...desk, id };
}

/** The same server again, at the address that its stations know. */
export const restart = ({ place, url }: TestServer) =>
  testServer({ ...place, port: Number(new URL(url).port) });
