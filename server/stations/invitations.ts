import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { SUBMISSION_TYPES } from '../../core/profiles/rcmp/transaction-types.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { codeOf, invitationIn } from '../../services/central/invitation.ts';
import type { Joining } from '../../services/central/protocol/stations.ts';
import { record } from '../audit/record.ts';
import { atomically, document } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { isName } from '../names.ts';
import { openAuthority, type Authority } from './authority.ts';
import { certifiedName, stationTopic } from './callers.ts';

/** Below the ports that a system lends to outgoing connections, one of which could otherwise hold it at a start. */
export const STATION_PORT = 17_300;

export const CODE_DAYS = 7;

/** Where stations reach the server. Each start records it, for the codes that the command prints. */
export const ADDRESS = document('address', z.string(), `https://127.0.0.1:${STATION_PORT}`);

interface Invited {
  readonly code: string;
  readonly url: string;
  /** PEM. */
  readonly ca: string;
}

/** A station that has no certificate yet. An unknown agency is created. */
export async function addStation(
  { db }: Store,
  typed: { agency: string; name: string; location?: string },
): Promise<Result<string>> {
  const [agency, name] = [typed.agency.trim().toUpperCase(), typed.name.trim()];
  if (!numericAgency(agency)) return fail('station.bad-agency', { agency });
  if (!isName(name)) return fail('server.bad-station-name');
  await db
    .insertInto('agencies')
    .values({ identifier: agency, name: agency, destination: '', transactions: [...SUBMISSION_TYPES] })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const station = { agency, name, location: typed.location };
  return ok((await db.insertInto('stations').values(station).returning('id').executeTakeFirstOrThrow()).id);
}

export const codeExpiry = (issued: Date): Date => new Date(issued.getTime() + CODE_DAYS * DAY_MS);

/** Cancels the station's earlier code. Once this one is redeemed, its earlier certificates are refused too. */
export async function invite(store: Store, stationId: string): Promise<Invited> {
  const [{ certificate, fingerprint }, url] = [await openAuthority(store), await ADDRESS.read(store)];
  const secret = randomBytes(24).toString('base64url');
  const invitation = {
    secretHash: store.keys.hash('invitation', secret),
    expiresAt: codeExpiry(store.now()),
  };
  await store.db
    .insertInto('invitations')
    .values({ stationId, ...invitation })
    .onConflict((conflict) => conflict.column('stationId').doUpdateSet(invitation))
    .execute();
  return { code: codeOf({ url, fingerprint, secret }), url, ca: certificate };
}

/** A refusal does not use the code up. Revoking cancels a station's code, so one issued since reinstates it. */
export async function admit(
  store: Store,
  authority: Authority,
  { code, csr, stationId, agencies }: Joining,
): Promise<Result<string>> {
  const invitation = invitationIn(code);
  if (!invitation.ok) return fail('central.code-refused');
  const secretHash = store.keys.hash('invitation', invitation.value.secret);
  return atomically(store.db, async (db) => {
    const station = await db
      .selectFrom('invitations')
      .innerJoin('stations', 'stations.id', 'stationId')
      .select(['id', 'agency', 'joins'])
      .where('secretHash', '=', secretHash)
      .where('expiresAt', '>', store.now())
      .forUpdate()
      .executeTakeFirst();
    if (!station) return fail('central.code-refused');
    const { id, agency } = station;
    // A station that a restore has made the server forget takes a new station's code.
    const known = db
      .selectFrom('stations')
      .select('id')
      .where('id', '=', stationId ?? id);
    if (stationId && stationId !== id && (await known.executeTakeFirst()))
      return fail('central.other-station');
    if (agencies && !agencies.includes(agency))
      return fail('central.other-agency', { agency, own: agencies.join(', ') });
    const joins = station.joins + 1;
    const certificate = await authority.certifyStation(csr, certifiedName({ id, joins }));
    if (!certificate.ok) return certificate;
    await db.deleteFrom('invitations').where('secretHash', '=', secretHash).execute();
    await db
      .updateTable('stations')
      .set({ joins, joinedAt: store.now(), revokedAt: null, successorId: null })
      .where('id', '=', id)
      .execute();
    await signal(db, stationTopic(id));
    await record({ ...store, db }, { action: 'join', stationId: id, agency });
    return certificate;
  });
}
