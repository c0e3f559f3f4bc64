import { locationOf } from '../../core/station/location.ts';
import { digestOfTables, type Configuration } from '../../services/central/protocol/configuration.ts';
import type { Store } from '../database/store.ts';
import { IS_TRIAL, POLICY, TABLES, TABLES_DIGEST } from './documents.ts';
import { linkOf } from './links.ts';

/** The simulated RTID answers to any identifier. */
const SIMULATED_DESTINATION = 'ON00000';

export async function configurationOf(store: Store, id: string, digest?: string): Promise<Configuration> {
  const { name, location, agencyName, ...agency } = await store.db
    .selectFrom('stations')
    .innerJoin('agencies', 'identifier', 'agency')
    .select(['stations.name', 'location', 'identifier', 'agencies.name as agencyName'])
    .select(['destination', 'transactions', 'purgeNeedsSupervisor'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const isTrial = await IS_TRIAL.read(store);
  const destination = agency.destination || (isTrial ? SIMULATED_DESTINATION : '');
  const testDestination = (await linkOf('test').read(store)).settings.destination.trim().toUpperCase();
  const kept = await TABLES_DIGEST.read(store);
  const tables = kept === digest ? undefined : await TABLES.read(store);
  return {
    station: { id, name, location: locationOf({ location, name, agency: agency.identifier }) },
    agency: { ...agency, name: agencyName, destination, testDestination: testDestination || destination },
    policy: await POLICY.read(store),
    tablesDigest: tables ? digestOfTables(tables) : kept,
    tables,
    isTrial,
  };
}
