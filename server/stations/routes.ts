import { certifiedSchema, joiningSchema, renewalSchema } from '../../services/central/protocol/stations.ts';
import type { Store } from '../database/store.ts';
import { orRefuse, type Api } from '../http/api.ts';
import type { Authority } from './authority.ts';
import { certifiedName } from './callers.ts';
import { admit } from './invitations.ts';

const JOIN_STATUSES = {
  'central.code-refused': 403,
  'central.other-station': 409,
  'central.other-agency': 409,
};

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
    async ({ body }, reply) => {
      const certificate = orRefuse(await admit(store, authority, body), JOIN_STATUSES);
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
