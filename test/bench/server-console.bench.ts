import { sql } from 'kysely';
import { formatDcn, formatTcn, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import type { Store } from '../../server/database/store.ts';
import { packetOf } from '../server/support/submissions.ts';
import { consoleAs } from '../server/support/console-user.ts';
import { valueOf } from '../support/results.ts';
import { AGENCY, fullFlats, handOver, listen, withServer, type Site } from './central.ts';
import { medianTime, type Measurement, type Suite } from './suite.ts';

const TRANSACTIONS = 1_000_000;
const NUMBERS = {
  tcn: formatTcn(numericAgency(AGENCY)!, 1),
  dcn: formatDcn(numericAgency(AGENCY)!, new Date(), 1),
};

/** From 1,000 stations over 90 days. One in 31 was rejected, and the last 5,000 are still held. */
const FILL = `
  insert into stations (agency, name, joins, joined_at, last_seen_at)
    select '${AGENCY}', 'Desk ' || n, 1, now(), now() - n * interval '10 minutes' from generate_series(1, 999) n;
  insert into packets (mode, tcn, type, is_urgent, agency, station_id, state, received_at, sent_at, settled_at, closed_at, erased_at, error_code)
    select 'production', '07' || lpad(n::text, 11, '0'), (array['IMM', 'VER', 'IMA', 'IMP'])[n % 4 + 1], n % 4 = 1, '${AGENCY}',
      ids[n / 7 % 1000 + 1], state, at, settled, settled, settled, settled, case state when 'rejected' then (n % 23)::text end
    from generate_series(1, ${TRANSACTIONS}) n, (select array_agg(id) from stations) s(ids),
      lateral (select now() - (${TRANSACTIONS} - n) * interval '90 days' / ${TRANSACTIONS}) t(at),
      lateral (select case when n > ${TRANSACTIONS} - 5000 then 'held' when n % 31 = 0 then 'rejected' else 'answered' end) u(state),
      lateral (select case when state <> 'held' then at + n % 600 * interval '1 second' end) v(settled);
  insert into notes (packet_id, position, tcn_hash, dcn_hash, file_hash, facts)
    select id, 0, sha256(tcn::bytea), sha256(('d' || tcn)::bytea), sha256(('f' || tcn)::bytea), '' from packets where tcn like '07%';
  insert into audit (at, action, agency, sealed)
    select received_at, action, a.agency, sealed from packets, (select * from audit limit 1) a;
  analyze;
`;

/** So that there is someone to find among the rest. */
async function enrolOne(site: Site) {
  const [station] = await site.joinStations([AGENCY]);
  await handOver(station!, packetOf('IMM', AGENCY, NUMBERS, await fullFlats()));
  const ending = new AbortController();
  let replies = 0;
  await listen(station!, ending.signal, () => ++replies === 2 && ending.abort());
}

async function timePages(store: Store): Promise<Measurement[]> {
  await sql.raw(FILL).execute(store.db);
  const call = consoleAs(store, ['administrator', 'supervisor'], AGENCY);
  const lookUp = () => call('lookUp', { mode: 'production', number: NUMBERS.dcn });
  if (valueOf(await lookUp()).files.length !== 1) throw new Error('The look-up found nobody.');
  const pages = {
    Overview: () => call('overview', {}),
    'Charts of 90 days': () => call('statistics', { mode: 'production', days: 90 }),
    Queue: () => call('readQueue', null),
    Stations: () => call('listStations', undefined),
    Numbers: () => call('readNumbers', null),
    Trail: () => call('readTrail', { tcn: NUMBERS.tcn }),
    'Audit log': () => call('readAudit', { limit: 100 }),
    'Look-up': lookUp,
  };
  const measured: Measurement[] = [];
  for (const [name, ask] of Object.entries(pages))
    measured.push({
      stage: `${name}, with a million transactions`,
      ours: await medianTime(async () => valueOf<unknown>(await ask())),
    });
  return measured;
}

export const measure: Suite = (scratch) =>
  withServer(scratch, async (site) => {
    await enrolOne(site);
    // It would try to send the held packets, which have no bytes.
    await site.server.kill();
    return site.withStore(timePages);
  });
