// Every label is a mode, a state, an area, a route or a status: none names a person or a station, and all are few.

import type { FastifyInstance } from 'fastify';
import { Gauge, Histogram, Registry } from 'prom-client';
import type { Store } from '../database/store.ts';
import type { Api } from '../http/api.ts';
import { overview, type Overview } from './overview.ts';

const BUCKET_SECONDS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 5, 30];

export interface Metrics {
  /** Call it before the service listens. */
  readonly timeRequests: (service: FastifyInstance | Api) => void;
  /** In Prometheus's text format. */
  readonly report: () => Promise<string>;
}

/** The whole server's state, which is the same from each of its processes. */
function stateMetrics({ at, links, stations, alarms }: Overview): Registry {
  const registry = new Registry();
  function gauge(name: string, help: string, label: string, values: [string, number][]): void {
    const metric = new Gauge({ name: `efcd_${name}`, help, labelNames: [label], registers: [registry] });
    for (const [key, value] of values) metric.set({ [label]: key }, value);
  }
  const byMode = (
    name: string,
    help: string,
    of: (link: Overview['links'][number]) => number | boolean,
  ): void =>
    gauge(
      name,
      help,
      'mode',
      links.map((link) => [link.mode, Number(of(link))]),
    );

  byMode('packets_held', 'Packets waiting to go to the RCMP', ({ held }) => held);
  byMode(
    'oldest_packet_seconds',
    'How long the oldest has waited',
    ({ oldestHeldAt = at }) => (Date.parse(at) - Date.parse(oldestHeldAt)) / 1000,
  );
  byMode(
    'link_up',
    'Whether the link is set up and has no problem',
    ({ kind, problem }) => kind !== 'none' && !problem,
  );
  byMode('link_paused', 'Whether the link is paused', ({ isPaused }) => isPaused);
  gauge('stations', 'Stations in each state', 'state', Object.entries(stations));
  gauge(
    'alarms',
    'Alarms on the first page of the console',
    'area',
    Object.entries(alarms).map(([area, { length }]) => [area, length]),
  );
  return registry;
}

export function createMetrics(store: Store): Metrics {
  const own = new Registry();
  const requests = new Histogram({
    name: 'efcd_request_seconds',
    help: 'Requests that this process answered, and how long they took',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKET_SECONDS,
    registers: [own],
  });
  const memory = new Gauge({
    name: 'process_resident_memory_bytes',
    help: 'Memory in use',
    registers: [own],
  });
  const database = new Gauge({
    name: 'efcd_database_up',
    help: 'Whether the database answered',
    registers: [own],
  });
  return {
    timeRequests(service) {
      (service as FastifyInstance).addHook('onResponse', ({ method, routeOptions: { url } }, reply, done) => {
        const labels = { method: url ? method : '', route: url ?? '', status: reply.statusCode };
        requests.observe(labels, reply.elapsedTime / 1000);
        done();
      });
    },
    async report() {
      const state = await overview(store).then(stateMetrics, () => undefined);
      database.set(state ? 1 : 0);
      memory.set(process.memoryUsage.rss());
      return Registry.merge(state ? [state, own] : [own]).metrics();
    },
  };
}
