import type { TLSSocket } from 'node:tls';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';

/** Often enough to tell a silent station, without a write for every request. */
const NOTE_CONTACT_MS = 60_000;

export const certifiedName = ({ id, joins }: Pick<Caller, 'id' | 'joins'>): string => `${id}/${joins}`;

/** Signalled when a station's certificates stop being accepted, so that a request of its that is waiting can end. */
export const stationTopic = (id: string): string => `station/${id}`;

/** Asked of the database each time, so that a revocation holds from the next request, on an open connection too. */
export async function callerOn({ db, now }: Store, socket: TLSSocket): Promise<Result<Caller>> {
  const certificate = socket.authorized ? socket.getPeerX509Certificate() : undefined;
  const [, id, joins] = /^CN=([\da-f-]{36})\/(\d+)$/.exec(certificate?.subject ?? '') ?? [];
  if (!id || Date.parse(certificate!.validTo) < now().getTime()) return fail('central.no-certificate');
  const found = await db
    .selectFrom('stations')
    .innerJoin('agencies', 'identifier', 'agency')
    .select(['id', 'stations.name', 'agency', 'joins', 'transactions', 'lastSeenAt', 'revokedAt'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (found && (found.revokedAt || found.joins > Number(joins))) return fail('central.revoked');
  // It joined after the backup that was restored. Told that it was revoked, it would destroy its only keys.
  if (found?.joins !== Number(joins)) return fail('central.no-certificate');
  const { lastSeenAt, revokedAt: _never, ...caller } = found;
  if (now().getTime() - (lastSeenAt?.getTime() ?? 0) > NOTE_CONTACT_MS)
    await db.updateTable('stations').set({ lastSeenAt: now() }).where('id', '=', id).execute();
  return ok(caller);
}
