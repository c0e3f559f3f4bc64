import { linkSchema, MAX_UPLOAD_BYTES, uploadSchema } from '../../services/central/protocol/audit.ts';
import type { Store } from '../database/store.ts';
import { Refusal, type Api } from '../http/api.ts';
import { collect, positionOf } from './collect.ts';

export function auditRoutes(api: Api, store: Store): void {
  const response = { 200: linkSchema };

  api.get(
    '/v1/audit',
    { schema: { summary: 'The last entry collected from this station’s audit log', response } },
    ({ station }) => positionOf(store, station.id),
  );

  api.post(
    '/v1/audit',
    {
      bodyLimit: MAX_UPLOAD_BYTES,
      schema: {
        summary: 'Hand over audit entries, and learn where to go on from',
        body: uploadSchema,
        response,
      },
    },
    ({ station, body }) => {
      const { after, entries } = body;
      if (entries.some(({ sequence }, index) => sequence <= (entries[index - 1] ?? after).sequence))
        throw new Refusal(400, 'central.bad-request', { place: 'body/entries' });
      return collect(store, station, body);
    },
  );
}
