// The HTTPS service for stations.

import type { TLSSocket } from 'node:tls';
import Fastify, { type onResponseHookHandler } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { accountRoutes } from './accounts/routes.ts';
import { auditRoutes } from './audit/routes.ts';
import type { Log, Store } from './database/store.ts';
import { orRefuse, Refusal, type Api } from './http/api.ts';
import { answerErrors, answerUnreadable } from './http/errors.ts';
import { enforceLimits, LIMITS, type Limits } from './http/limits.ts';
import { publishOpenApi } from './http/openapi.ts';
import { lookupRoutes } from './lookup/routes.ts';
import { numberRoutes } from './numbers/routes.ts';
import { packetRoutes } from './packets/routes.ts';
import { settingRoutes } from './settings/routes.ts';
import type { Authority } from './stations/authority.ts';
import { callerOn } from './stations/callers.ts';
import { stationRoutes } from './stations/routes.ts';

const CALLER_STATUSES = { 'central.no-certificate': 401, 'central.revoked': 403 };

/** `hosts` are the names under which stations reach it. */
export async function createStationApi(
  store: Store,
  authority: Authority,
  hosts: readonly string[],
  limits: Limits,
): Promise<Api> {
  const identity = await authority.certifyServer(hosts);
  const api = Fastify({
    // A station that is joining has no certificate yet, so the handshake cannot insist on one.
    https: {
      ...identity,
      ca: authority.certificate,
      requestCert: true,
      rejectUnauthorized: false,
      handshakeTimeout: limits.headersMs,
      headersTimeout: limits.headersMs,
      connectionsCheckingInterval: limits.headersMs / 4,
    },
    requestTimeout: limits.requestMs,
    connectionTimeout: limits.silenceMs,
    keepAliveTimeout: limits.keepAliveMs,
    clientErrorHandler: answerUnreadable,
    frameworkErrors: (...failed) => void answerErrors(store.log)(...failed),
    return503OnClosing: false,
    forceCloseConnections: true,
    exposeHeadRoutes: false,
  }).withTypeProvider<ZodTypeProvider>();

  api.setErrorHandler(answerErrors(store.log));
  api.setNotFoundHandler(() => Promise.reject(new Refusal(404, 'central.not-found')));
  api.addHook('onRequest', async (request) => {
    if (!request.routeOptions.config.needsNoCertificate)
      request.station = orRefuse(await callerOn(store, request.raw.socket as TLSSocket), CALLER_STATUSES);
  });
  api.addHook('onResponse', logAnswers(store.log));
  await addRoutes(api, store, authority, limits);
  return api;
}

/** A route's pattern stands for its address, which may hold a number of someone's. Routine reads are left out. */
function logAnswers(log: Log): onResponseHookHandler {
  return ({ method, routeOptions, station, refusal: code }, { statusCode: status, elapsedTime }, done) => {
    const route = `${method} ${routeOptions.url ?? '?'}`;
    if (method !== 'GET' || status >= 400)
      log(status < 400 ? 'info' : 'warn', 'request', {
        route,
        status,
        code,
        station: station?.id,
        ms: Math.round(elapsedTime),
      });
    done();
  };
}

/** Every route, with no server behind it: they use the store and the authority only when they are called. */
export async function describeStationApi(
  api = Fastify({ exposeHeadRoutes: false }) as unknown as Api,
): Promise<object> {
  await addRoutes(api, {} as Store, {} as Authority, LIMITS);
  await api.ready();
  return api.swagger();
}

async function addRoutes(api: Api, store: Store, authority: Authority, limits: Limits): Promise<void> {
  api.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await enforceLimits(api, limits);
  await publishOpenApi(api);
  stationRoutes(api, store, authority);
  for (const add of [packetRoutes, numberRoutes, settingRoutes, accountRoutes, auditRoutes, lookupRoutes])
    add(api, store);
}
