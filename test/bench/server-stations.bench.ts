import { setMaxListeners } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatTcn, numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { NOTHING } from '../../services/central/client.ts';
import { packetOf } from '../server/support/submissions.ts';
import { valueOf } from '../support/results.ts';
import { AGENCY, handOver, listen, percentile, withServer } from './central.ts';
import type { Suite } from './suite.ts';

const STATIONS = 1000;

/** Long enough for every wait for replies to end and begin again. */
const WATCH_MS = 60_000;

/** Linux only. */
const peakMegabytes = (pid: number) =>
  Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) * 0.001_024);

/** Each station waits for replies all the time, and within the minute asks for its settings and sends one packet. */
export const measure: Suite = (scratch) =>
  withServer(scratch, async (site) => {
    const stations = await site.joinStations(Array<string>(STATIONS).fill(AGENCY));
    const ending = new AbortController();
    setMaxListeners(0, ending.signal);
    let replies = 0;
    for (const station of stations) {
      void listen(station, ending.signal, () => replies++);
      await sleep(5);
    }
    const times = await Promise.all(
      stations.map(async (station, index) => {
        await sleep((index * WATCH_MS) / STATIONS);
        const start = performance.now();
        valueOf(await station.client.ask('GET', '/v1/configuration', NOTHING));
        const time = performance.now() - start;
        await handOver(
          station,
          packetOf('IMP', AGENCY, { tcn: formatTcn(numericAgency(AGENCY)!, index + 1) }, []),
        );
        return time;
      }),
    );
    while (replies < 2 * STATIONS) await sleep(100);
    ending.abort();
    const stage = `A new connection and its settings, with ${STATIONS} stations connected in ${peakMegabytes(site.server.pid)} MB at most`;
    return [{ stage, ours: percentile(times, 0.5) }];
  });
