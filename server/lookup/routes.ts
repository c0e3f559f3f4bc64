import { auditDetailsOf, foundSchema } from '../../core/cases/dialogue/look-up.ts';
import { errorCode } from '../../core/error-code.ts';
import { modeQuery } from '../../services/central/protocol/common.ts';
import { lookUpSchema } from '../../services/central/protocol/lookup.ts';
import { record } from '../audit/record.ts';
import type { Store } from '../database/store.ts';
import { Refusal, type Api } from '../http/api.ts';
import { find } from './find.ts';
import { forgetExpired } from './stored-notes.ts';

const FORGET_EVERY_MS = 10 * 60_000;

export function lookupRoutes(api: Api, store: Store): void {
  const forgetting = setInterval(() => {
    forgetExpired(store).catch((error: unknown) =>
      store.log('warn', 'forgetting-failed', { code: errorCode(error) }),
    );
  }, FORGET_EVERY_MS).unref();
  api.addHook('onClose', () => Promise.resolve(clearInterval(forgetting)));

  api.post(
    '/v1/look-up',
    {
      schema: {
        summary: 'Whose a file number, TCN or DCN is, within this station’s agency',
        querystring: modeQuery,
        body: lookUpSchema,
        response: { 200: foundSchema },
      },
    },
    async ({ station: { id: stationId, agency }, query: { mode }, body }) => {
      const act = { action: 'look-up', by: body.operator, stationId, agency };
      if (body.agency !== agency) {
        await record(store, { ...act, refusal: 'lookup.other-agency' });
        throw new Refusal(403, 'lookup.other-agency', { agency });
      }
      const found = await find(store, agency, mode, body);
      // Nothing is told that was not recorded.
      await record(store, { ...act, details: { ...auditDetailsOf(body, found), mode } });
      return found;
    },
  );
}
