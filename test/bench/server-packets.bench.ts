import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { readTransaction } from '../../core/nist/read.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { signal } from '../../server/database/signals.ts';
import { linkTopic } from '../../server/packets/forwarder.ts';
import { linkOf } from '../../server/settings/links.ts';
import { writeMembership } from '../../services/central/membership.ts';
import { takeControlNumbers } from '../../services/numbers/control-numbers.ts';
import { topUpLeases } from '../../services/numbers/leases.ts';
import { packetOf } from '../server/support/submissions.ts';
import { valueOf } from '../support/results.ts';
import { AGENCY, fullFlats, handOver, listen, percentile, withServer, type Site } from './central.ts';
import type { Measurement, Suite } from './suite.ts';

const STATIONS = 8;
const ENROLMENTS = 800;
const BETWEEN_VERIFICATIONS_MS = 200;
const MOST_VERIFICATIONS = 1000;

/** The time for each item, with every sender sending one after another. */
async function timeEach<T>(senders: T[][], send: (item: T, sender: number) => Promise<unknown>) {
  const start = performance.now();
  await Promise.all(
    senders.map(async (items, sender) => {
      for (const item of items) await send(item, sender);
    }),
  );
  return (performance.now() - start) / senders.flat().length;
}

async function timePlainInserts(databaseUrl: string, senders: { bytes: Buffer }[][]) {
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await pool.query(
    'create table plain (id serial primary key, bytes bytea); alter table plain alter bytes set storage external',
  );
  const time = await timeEach(senders, ({ bytes }) =>
    pool.query('insert into plain (bytes) values ($1)', [bytes]),
  );
  await pool.query('drop table plain');
  await pool.query('checkpoint').finally(() => pool.end());
  return time;
}

const setPaused = (site: Site, isPaused: boolean) =>
  site.withStore(async (store) => {
    await linkOf('production').change(store, (link) => ({ ...link, isPaused }));
    await signal(store.db, linkTopic('production'));
  });

async function measureAt(site: Site, scratch: string, ending: AbortSignal): Promise<Measurement[]> {
  const flats = await fullFlats();
  const stations = await site.joinStations(Array<string>(STATIONS + 1).fill(AGENCY));
  const folderOf = (index: number) => join(scratch, `station-${index}`);
  for (const [index, { membership, client }] of stations.entries()) {
    await writeMembership(folderOf(index), membership);
    valueOf(await topUpLeases(folderOf(index), client, AGENCY, new Date()));
  }

  async function packetsOf(type: 'IMM' | 'VER', index: number, count: number) {
    const packets = [];
    while (packets.length < count) {
      const numbers = await takeControlNumbers(folderOf(index), {
        agency: AGENCY,
        withDcn: type === 'IMM',
        now: new Date(),
      });
      packets.push(packetOf(type, AGENCY, valueOf(numbers), flats));
    }
    return packets;
  }
  const enrolments = () =>
    Promise.all(
      Array.from({ length: STATIONS }, (_, index) => packetsOf('IMM', index, ENROLMENTS / STATIONS)),
    );

  let results = 0;
  const answeredAt = new Map<string, number>();
  for (const station of stations)
    void listen(station, ending, (bytes) => {
      const reply = valueOf(readTransaction(bytes));
      if (textAt(reply, '1.004') === 'SRE') results++;
      if (textAt(reply, '1.004') === 'SRV') answeredAt.set(textAt(reply, '1.010')!, performance.now());
    });
  async function until(isDone: () => boolean) {
    while (!isDone()) await sleep(10);
  }

  const [burst, backlog] = [await enrolments(), await enrolments()];
  const verifications = await packetsOf('VER', STATIONS, MOST_VERIFICATIONS);
  const handOverAll = (packets: typeof burst) =>
    timeEach(packets, (packet, index) => handOver(stations[index]!, packet));
  const plain = await timePlainInserts(site.databaseUrl(), burst);

  const start = performance.now();
  const forwarding = await handOverAll(burst);
  await until(() => results === ENROLMENTS);
  const whole = (performance.now() - start) / ENROLMENTS;

  await setPaused(site, true);
  const taking = await handOverAll(backlog);
  await setPaused(site, false);
  const askedAt = new Map<string, number>();
  for (const packet of verifications) {
    await sleep(BETWEEN_VERIFICATIONS_MS);
    if (results === 2 * ENROLMENTS) break;
    askedAt.set(packet.tcn, performance.now());
    await handOver(stations[STATIONS]!, packet);
  }
  await until(() => results === 2 * ENROLMENTS && answeredAt.size === askedAt.size);
  const waits = [...askedAt].map(([tcn, at]) => answeredAt.get(tcn)! - at);

  const kilobytes = Math.round(backlog[0]![0]!.bytes.length / 1000);
  return [
    {
      stage: `An enrolment of ${kilobytes} kB, checked and stored, beside a plain insert`,
      ours: taking,
      peer: plain,
    },
    { stage: '  while the link is forwarding them', ours: forwarding, peer: plain },
    { stage: '  and also mailed, with its two replies collected', ours: whole, peer: plain },
    {
      stage: `A verification’s round trip while a backlog drains, median of ${waits.length}`,
      ours: percentile(waits, 0.5),
    },
    { stage: '  99th percentile', ours: percentile(waits, 0.99) },
  ];
}

export const measure: Suite = (scratch) =>
  withServer(scratch, (site) => {
    const ending = new AbortController();
    setMaxListeners(0, ending.signal);
    return measureAt(site, scratch, ending.signal).finally(() => ending.abort());
  });
