// The HTTPS service for stations.

import type { TLSSocket } from 'node:tls';
import Fastify from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { accountRoutes } from './accounts/routes.ts';
import { auditRoutes } from './audit/routes.ts';
import type { Store } from './database/store.ts';
import { orRefuse, Refusal, type Api } from './http/api.ts';
import { answerErrors } from './http/errors.ts';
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
): Promise<Api> {
  const identity = await authority.certifyServer(hosts);
  const api = Fastify({
    // A station that is joining has no certificate yet, so the handshake cannot insist on one.
    https: { ...identity, ca: authority.certificate, requestCert: true, rejectUnauthorized: false },
    forceCloseConnections: true,
    exposeHeadRoutes: false,
  }).withTypeProvider<ZodTypeProvider>();

  api.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  api.setErrorHandler(answerErrors(store.log));
  api.setNotFoundHandler(() => Promise.reject(new Refusal(404, 'central.not-found')));
  api.addHook('onRequest', async (request) => {
    if (!request.routeOptions.config.needsNoCertificate)
      request.station = orRefuse(await callerOn(store, request.raw.socket as TLSSocket), CALLER_STATUSES);
  });

  stationRoutes(api, store, authority);
  for (const add of [packetRoutes, numberRoutes, settingRoutes, accountRoutes, auditRoutes, lookupRoutes])
    add(api, store);
  return api;
}
