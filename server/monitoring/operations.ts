import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { ok } from '../../core/result.ts';
import { modeSchema } from '../../services/central/protocol/common.ts';
import { operation } from '../http/operation.ts';
import { overview } from './overview.ts';
import { METRICS_TOKEN, tokenHash } from './routes.ts';
import { statistics } from './statistics.ts';

const MAX_DAYS = 90;

export const MONITORING_OPERATIONS = {
  overview: operation({
    right: 'watch',
    request: z.object({}),
    handle: (store) => overview(store).then(ok),
  }),
  statistics: operation({
    right: 'watch',
    request: z.object({ mode: modeSchema, days: z.int().min(1).max(MAX_DAYS) }),
    handle: (store, { mode, days }) => statistics(store, mode, days).then(ok),
  }),
  newMetricsToken: operation({
    right: 'administer',
    request: z.object({}),
    audit: () => ({}),
    async handle(store) {
      const token = randomBytes(32).toString('base64url');
      await METRICS_TOKEN.change(store, () => tokenHash(store, token));
      return ok(token);
    },
  }),
};
