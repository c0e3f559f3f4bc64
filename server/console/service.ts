import { createServer } from 'node:http';
import { join } from 'node:path';
import Fastify, { type FastifyInstance } from 'fastify';
import { ok, type Result } from '../../core/result.ts';
import { readPageFile } from '../../services/page/files.ts';
import { PAGE_HEADERS } from '../../services/page/headers.ts';
import type { Store } from '../database/store.ts';
import { Refusal } from '../http/api.ts';
import { answerErrors } from '../http/errors.ts';
import type { Names } from '../http/listen.ts';
import type { Metrics } from '../monitoring/metrics.ts';
import { monitoringRoutes } from '../monitoring/routes.ts';
import type { Authority } from '../stations/authority.ts';
import { addressCheck, isLoopback } from './addresses.ts';
import { consoleRoutes } from './routes.ts';
import { readIdentity, secureServer } from './tls.ts';

/** The largest request holds a file of tables, in Base64. */
const MAX_BODY_BYTES = 2 * 1024 * 1024;
const REQUEST_MS = 60_000;

/** Where the build puts the page, seen from the bundle that holds this code. */
const PAGE_DIR = join(import.meta.dirname, '../page');

interface ConsoleOptions extends Names {
  /** The paths of the agency's certificate and key, in PEM. Without them, our own authority vouches for it. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
}

export async function createConsole(
  store: Store,
  authority: Authority,
  metrics: Metrics,
  { host, hosts, tlsCert, tlsKey }: ConsoleOptions,
): Promise<Result<FastifyInstance>> {
  const given = (tlsCert ?? tlsKey) === undefined ? undefined : await readIdentity(tlsCert, tlsKey);
  if (given?.ok === false) return given;
  const identity = given?.value ?? (isLoopback(host) ? undefined : await authority.certifyServer(hosts));
  const service = Fastify({
    serverFactory: (answer) => (identity ? secureServer(identity, answer) : createServer(answer)),
    bodyLimit: MAX_BODY_BYTES,
    forceCloseConnections: true,
  });
  service.server.requestTimeout = REQUEST_MS;
  const isOwnAddress = addressCheck(hosts, given?.value.cert);

  metrics.timeRequests(service);
  service.addHook('onRequest', async (_request, reply) => void reply.headers(PAGE_HEADERS));
  service.setErrorHandler(answerErrors(store.log));
  service.setNotFoundHandler(() => Promise.reject(new Refusal(404, 'central.not-found')));
  monitoringRoutes(
    service,
    store,
    metrics,
    ({ ip, headers }) =>
      isLoopback(ip) && isOwnAddress(headers) && !headers['x-forwarded-for'] && !headers.forwarded,
  );
  await service.register(async (guarded) => {
    await consoleRoutes(guarded, store, isOwnAddress);
    guarded.get('/*', async ({ url }, reply) => {
      const file = await readPageFile(PAGE_DIR, url.split('?')[0]!);
      if (!file) throw new Refusal(404, 'central.not-found');
      // The build names each asset by its contents.
      if (url.startsWith('/assets/')) void reply.header('Cache-Control', 'max-age=31536000, immutable');
      return reply.type(file.type).send(file.bytes);
    });
  });
  return ok(service);
}
