import { modeQuery } from '../../services/central/protocol/common.ts';
import {
  leaseAnswerSchema,
  leaseRequestSchema,
  lessorSchema,
} from '../../services/central/protocol/leases.ts';
import type { Store } from '../database/store.ts';
import { orRefuse, Refusal, type Api } from '../http/api.ts';
import { lease } from './lease.ts';

export function numberRoutes(api: Api, store: Store): void {
  api.get(
    '/v1/leases',
    {
      schema: {
        summary: 'Name the agency whose numbers this station leases',
        response: { 200: lessorSchema },
      },
    },
    ({ station: { agency } }) => ({ agency }),
  );

  api.post(
    '/v1/leases',
    {
      schema: {
        summary: 'Tell what numbers are left, and lease enough for a week offline',
        querystring: modeQuery,
        body: leaseRequestSchema,
        response: { 200: leaseAnswerSchema },
      },
    },
    async ({ station, query, body }) => {
      if (body.agency !== station.agency)
        throw new Refusal(403, 'leases.other-agency', { agency: station.agency });
      return orRefuse(await lease(store, station, query.mode, body), { 'central.unavailable': 503 });
    },
  );
}
