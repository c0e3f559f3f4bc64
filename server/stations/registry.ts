// What an administrator does with stations.

import type { Selectable } from 'kysely';
import { fail, ok, type Result } from '../../core/result.ts';
import { locationFault } from '../../core/station/location.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import type { StationTables } from '../database/tables/stations.ts';
import { applyEdit, type Edit, type Edited } from '../http/edit.ts';
import { stationTopic } from './callers.ts';
import { isName } from '../names.ts';
import { addStation } from './invitations.ts';
import { stateOf, type StationState } from './states.ts';

/** Ten times what is planned for. The page searches them itself, whatever the accents. */
const MAX_LISTED = 10_000;

export interface StationFields {
  readonly name: string;
  readonly location: string;
}

export interface ListedStation extends StationFields {
  readonly id: string;
  readonly agency: string;
  readonly state: StationState;
  readonly lastSeenAt?: string;
  /** Only while it has a code that works. */
  readonly codeExpiresAt?: string;
}

export async function listStations({ db, now }: Store): Promise<ListedStation[]> {
  const rows = await db
    .selectFrom('stations')
    .leftJoin('invitations', (join) => join.onRef('stationId', '=', 'id').on('expiresAt', '>', now()))
    .selectAll('stations')
    .select('expiresAt')
    .orderBy('name')
    .limit(MAX_LISTED)
    .execute();
  const { compare } = new Intl.Collator('en-CA', { numeric: true });
  rows.sort((a, b) => compare(a.name, b.name));
  return rows.map(({ id, name, agency, location, expiresAt, ...times }) => ({
    id,
    name,
    agency,
    location,
    state: stateOf(times, now()),
    lastSeenAt: (times.lastSeenAt ?? times.joinedAt)?.toISOString(),
    codeExpiresAt: expiresAt?.toISOString(),
  }));
}

export async function findStation(
  { db }: Store,
  id: string,
): Promise<Result<Selectable<StationTables['stations']>>> {
  const station = await db.selectFrom('stations').selectAll().where('id', '=', id).executeTakeFirst();
  return station ? ok(station) : fail('central.not-found');
}

/** An administrator must be able to tell which station they are revoking, so a name in use is refused. */
async function checkStation(
  { db }: Store,
  agency: string,
  { name, location }: StationFields,
  isNewName: boolean,
): Promise<Result<null>> {
  if (!isName(name)) return fail('server.bad-station-name');
  const fault = location ? locationFault(location) : undefined;
  if (fault) return fail(fault.code, fault.params);
  const namesake = db
    .selectFrom('stations')
    .select('id')
    .where('name', '=', name)
    .where('agency', '=', agency)
    .where('revokedAt', 'is', null);
  return isNewName && (await namesake.executeTakeFirst()) ? fail('stations-console.name-taken') : ok(null);
}

function inTurn<T>(store: Store, work: (within: Store) => Promise<T>): Promise<T> {
  return atomically(store.db, async (db) => {
    await takeTurn(db, 'stations');
    return work({ ...store, db });
  });
}

/** Gives its id. Unlike the command, it makes no agency. */
export function createStation(
  store: Store,
  station: StationFields & { agency: string },
): Promise<Result<string>> {
  return inTurn(store, async (within) => {
    const agency = within.db.selectFrom('agencies').select('name').where('identifier', '=', station.agency);
    if (!(await agency.executeTakeFirst())) return fail('access.no-such-agency');
    const checked = await checkStation(within, station.agency, station, true);
    return checked.ok ? addStation(within, station) : checked;
  });
}

export function editStation(
  store: Store,
  id: string,
  edit: Edit<StationFields>,
): Promise<Result<Edited<StationFields>>> {
  return inTurn(store, async (within) => {
    const found = await findStation(within, id);
    if (!found.ok) return found;
    const { agency, name, location } = found.value;
    const edited = applyEdit({ name, location }, edit);
    if (!edited.ok) return edited;
    const { value } = edited.value;
    const checked = await checkStation(within, agency, value, value.name !== name);
    if (!checked.ok) return checked;
    await within.db.updateTable('stations').set(value).where('id', '=', id).execute();
    return edited;
  });
}

/** Its code is cancelled too, and a request of its that is waiting is woken. */
export function revokeStation({ db, now }: Store, id: string): Promise<void> {
  return atomically(db, async (within) => {
    await within.deleteFrom('invitations').where('stationId', '=', id).execute();
    await within
      .updateTable('stations')
      .set({ revokedAt: now() })
      .where('id', '=', id)
      .where('revokedAt', 'is', null)
      .execute();
    await signal(within, stationTopic(id));
  });
}
