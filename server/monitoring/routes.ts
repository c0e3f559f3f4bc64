import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { sql } from 'kysely';
import { Registry } from 'prom-client';
import { z } from 'zod';
import { document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { Refusal } from '../http/api.ts';
import type { Metrics } from './metrics.ts';

/** A database that is cut off answers nothing at all. */
const HEALTH_MS = 3000;

/** Only its hash is kept. */
export const METRICS_TOKEN = document('metrics-token', z.string(), '');

export const tokenHash = ({ keys }: Store, token: string): string =>
  keys.hash('metrics', token).toString('base64');

/** For machines, which need no session and may use any name for the server. */
export function monitoringRoutes(
  service: FastifyInstance,
  store: Store,
  metrics: Metrics,
  isLocal: (request: FastifyRequest) => boolean,
): void {
  service.get('/health', async () => {
    const asking = sql`select`.execute(store.db).then(
      () => true,
      () => false,
    );
    if (await Promise.race([asking, sleep(HEALTH_MS, false, { ref: false })])) return { status: 'ready' };
    throw new Refusal(503, 'central.unavailable');
  });

  service.get('/metrics', async (request, reply) => {
    const [, token] = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    const isAllowed =
      isLocal(request) || (token && tokenHash(store, token) === (await METRICS_TOKEN.read(store)));
    if (!isAllowed) throw new Refusal(401, 'overview.token.needed');
    const report = await metrics.report();
    return reply.type(Registry.PROMETHEUS_CONTENT_TYPE).send(report);
  });
}
