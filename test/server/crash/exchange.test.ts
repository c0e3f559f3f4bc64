import { createHash } from 'node:crypto';
import { EventEmitter, once, setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SUBMISSION_TYPES } from '../../../core/profiles/rcmp/transaction-types.ts';
import { seededRandom } from '../../../core/random.ts';
import { encodeWsq } from '../../../native/wsq.ts';
import { ALL_FLATS } from '../../core/profiles/rcmp/packets.ts';
import { isFullRun, SEED, shuffled } from '../../crash/points.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { deploy, startServerProcess } from '../support/deployment.ts';
import { startRelay } from '../support/relay.ts';
import { packetOf } from '../support/submissions.ts';
import { simulatedStation } from './simulated-station.ts';

const SIZE = isFullRun
  ? { stations: 50, packets: 10_000, kills: 200 }
  : { stations: 4, packets: 60, kills: 6 };
const AGENCIES = ['ON12345', 'BC54321'];
const VICTIMS = ['server 0', 'server 1', 'database', 'station links', 'database links', 'RTID link'] as const;
const MOMENTS = ['station sends', 'RTID takes', 'station gets a reply'];
const RECALLED_SHARE = 0.05;

const digestOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('base64');
const repeatsIn = (items: string[]) =>
  items.toSorted().filter((item, index, sorted) => item === sorted[index - 1]);

/** Two server processes behind one address, which reach their database by a link of its own. */
async function twoServers(dataDir: string) {
  const deployment = await deploy(dataDir);
  const toDatabase = await startRelay(() => Number(new URL(deployment.databaseUrl()).port));
  const databaseUrl = Object.assign(new URL(deployment.databaseUrl()), { port: toDatabase.port }).href;
  let turn = 0;
  const toServers = await startRelay(() => Number(new URL(servers[turn++ % 2]!.url).port));
  const start = () =>
    startServerProcess(dataDir, databaseUrl, '--public-url', `https://127.0.0.1:${toServers.port}`);
  const servers = await Promise.all([start(), start()]);
  onTestFinished(async () => {
    await Promise.all(servers.map(({ kill }) => kill()));
    for (const { close } of [toDatabase, toServers]) close();
    await deployment.close();
  });

  const restart = (index: number) => async () => {
    expect(servers[index]!.failure()).toBeUndefined();
    await servers[index]!.kill();
    servers[index] = await start();
  };
  const kill: Record<(typeof VICTIMS)[number], () => unknown> = {
    'server 0': restart(0),
    'server 1': restart(1),
    database: () => deployment.crashDatabase(),
    'station links': toServers.hangUp,
    'database links': toDatabase.hangUp,
    'RTID link': deployment.rtid.hangUp,
  };
  return { ...deployment, kill, failures: () => servers.flatMap(({ failure }) => failure() ?? []) };
}

test(
  `${SIZE.packets} packets and their replies outlast ${SIZE.kills} kills`,
  { timeout: 3_600_000 },
  async () => {
    const scratch = scratchFolder();
    const site = await twoServers(join(scratch, 'server'));
    const noise = seededRandom('noise');
    const image = {
      width: 400,
      height: 300,
      pixels: new Uint8Array(400 * 300).map(() => noise.between(0, 255)),
    };
    const wsq = valueOf(await encodeWsq(image, { ratio: 15 }));
    const flats = ALL_FLATS.map((flat) => ({ ...flat, wsq }));
    const moments = new EventEmitter();
    const ending = new AbortController();
    setMaxListeners(0, ending.signal);
    onTestFinished(() => ending.abort());

    const issued: string[] = [];
    const sent = new Map<string, { station: number; digest: string; isRecalled?: boolean }>();
    const atRtid: [tcn: string, digest: string][] = [];
    const [owed, delivered] = [new Set<string>(), new Set<string>()];
    const faults: unknown[] = [];
    let resent = 0;

    site.rtid.events.on('packet', ({ tcn, bytes, replies }) => {
      atRtid.push([tcn, digestOf(bytes)]);
      for (const reply of replies) owed.add(`${sent.get(tcn)?.station} ${digestOf(reply)}`);
      moments.emit('RTID takes');
    });

    const joined = await site.joinStations(
      Array.from({ length: SIZE.stations }, (_, index) => AGENCIES[index % 2]!),
    );
    const stations = await Promise.all(
      joined.map((each, index) =>
        simulatedStation(each, join(scratch, String(index)), {
          signal: ending.signal,
          hasRtid: (tcn) => site.rtid.settled().then(() => atRtid.some(([taken]) => taken === tcn)),
          onReply(bytes) {
            delivered.add(`${index} ${digestOf(bytes)}`);
            moments.emit('station gets a reply');
          },
          onResent: () => resent++,
          onFault: (fault) => void faults.push(fault),
        }),
      ),
    );

    // Work is let in a batch at a time, so that every kill finds packets under way.
    const batch = SIZE.packets / SIZE.kills;
    let begun = 0;

    async function submit(serial: number) {
      const random = seededRandom(SEED, 'packet', serial);
      const index = Math.floor(random.next() * stations.length);
      const [station, type] = [stations[index]!, SUBMISSION_TYPES[Math.floor(random.next() * 4)]!];
      const numbers = await station.takeNumbers(type === 'IMM');
      const packet = packetOf(type, station.agency, numbers, flats);
      const record = { station: index, digest: digestOf(packet.bytes), isRecalled: false };
      issued.push(...Object.values(numbers));
      sent.set(packet.tcn, record);
      moments.emit('station sends');
      await station.send(packet);
      if (random.chance(RECALLED_SHARE)) record.isRecalled = await station.recall(packet.tcn);
    }

    const due = () => [...sent].filter(([, { isRecalled }]) => !isRecalled);
    const patiently = { timeout: 90_000, interval: 20 };
    const victims = shuffled(
      Array.from({ length: SIZE.kills }, (_, index) => VICTIMS[index % VICTIMS.length]!),
    );
    for (const [point, victim] of victims.entries()) {
      const random = seededRandom(SEED, 'kill', point);
      const moment = once(moments, MOMENTS[Math.floor(random.next() * MOMENTS.length)]!);
      const submitting = Promise.all(Array.from({ length: batch }, () => submit(begun++)));
      await moment;
      if (random.chance(0.7)) await sleep(random.between(0, 4 * batch));
      await Promise.all([site.kill[victim](), submitting]);
      expect(faults).toEqual([]);
      await vi.waitFor(() => expect(due().length - atRtid.length).toBeLessThan(batch), patiently);
    }
    await vi.waitFor(() => expect(atRtid.length).toBeGreaterThanOrEqual(due().length), patiently);
    await vi.waitFor(() => expect([...owed].filter((reply) => !delivered.has(reply))).toEqual([]), patiently);

    expect([...faults, ...site.failures()]).toEqual([]);
    expect(repeatsIn(issued)).toEqual([]);
    expect(sent.size).toBe(SIZE.packets);
    // Each once, byte for byte, and none that was recalled.
    expect(atRtid.map(String).toSorted()).toEqual(
      due()
        .map(([tcn, { digest }]) => `${tcn},${digest}`)
        .toSorted(),
    );
    expect([...delivered].filter((reply) => !owed.has(reply))).toEqual([]);
    console.info(
      `${atRtid.length} at RTID, ${SIZE.packets - due().length} recalled, ${resent} sent again by an officer, ${owed.size} replies`,
    );
  },
);
