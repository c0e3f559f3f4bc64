import { certifiedSchema, joiningSchema, renewalSchema } from '../../services/central/protocol/stations.ts';
import type { Store } from '../database/store.ts';
import { orRefuse, type Api } from '../http/api.ts';
import type { Authority } from './authority.ts';
import { certifiedName } from './callers.ts';
import { admit } from './invitations.ts';

export function stationRoutes(api: Api, store: Store, authority: Authority): void {
  const response = { 201: certifiedSchema };

  api.post(
    '/v1/join',
    {
      config: { needsNoCertificate: true },
      schema: {
        summary: 'Exchange a joining code for a certificate',
        security: [],
        body: joiningSchema,
        response,
      },
    },
    async ({ body: { code, csr } }, reply) => {
      const certificate = orRefuse(await admit(store, authority, code, csr), { 'central.code-refused': 403 });
      return reply.code(201).send({ certificate });
    },
  );

  api.post(
    '/v1/certificate',
    { schema: { summary: 'Renew this station’s certificate', body: renewalSchema, response } },
    async ({ body, station }, reply) =>
      reply
        .code(201)
        .send({ certificate: orRefuse(await authority.certifyStation(body.csr, certifiedName(station))) }),
  );
}
