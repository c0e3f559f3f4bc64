import { configurationQuery, configurationSchema } from '../../services/central/protocol/configuration.ts';
import type { Store } from '../database/store.ts';
import type { Api } from '../http/api.ts';
import { configurationOf } from './configuration.ts';

export function settingRoutes(api: Api, store: Store): void {
  api.get(
    '/v1/configuration',
    {
      schema: {
        summary: 'This station’s agency, policy and system tables',
        querystring: configurationQuery,
        response: { 200: configurationSchema },
      },
    },
    ({ station, query }) => configurationOf(store, station.id, query.tables),
  );
}
