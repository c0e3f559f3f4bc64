import { z } from 'zod';
import {
  accountCheckSchema,
  checkedAccountsSchema,
  escrowSchema,
  keyParams,
  signedInSchema,
  signInSchema,
} from '../../services/central/protocol/accounts.ts';
import type { Store } from '../database/store.ts';
import { orRefuse, type Api } from '../http/api.ts';
import { keyInEscrow, putInEscrow } from './escrow.ts';
import { activeAccounts, signIn } from './sign-in.ts';

const STATUSES = {
  'host.wrong-credentials': 403,
  'access.locked-out': 403,
  'access.must-change-password': 403,
  'access.no-key-in-escrow': 409,
  'central.other-key': 409,
};

export function accountRoutes(api: Api, store: Store): void {
  api.post(
    '/v1/sign-in',
    {
      schema: {
        summary: 'Check or change an operator’s password, and get this station’s data key',
        body: signInSchema,
        response: { 200: signedInSchema },
      },
    },
    async ({ station, body }) => orRefuse(await signIn(store, station, body), STATUSES),
  );

  api.post(
    '/v1/accounts/check',
    {
      schema: {
        summary: 'Learn which of the accounts that this station knows may still work, and with what roles',
        body: accountCheckSchema,
        response: { 200: checkedAccountsSchema },
      },
    },
    async ({ station, body: { ids, keyId } }) => ({
      accounts: await activeAccounts(store, station, ids),
      isKeyInEscrow: (await keyInEscrow(store, station, keyId)) !== undefined,
    }),
  );

  api.put(
    '/v1/escrow/:keyId',
    {
      schema: {
        summary: 'Put this station’s data key in escrow',
        params: keyParams,
        body: escrowSchema,
        response: { 204: z.null() },
      },
    },
    async ({ station, params, body }, reply) => {
      const kept = await putInEscrow(store, station, params.keyId, Buffer.from(body.dataKey, 'base64'));
      return reply.code(204).send(orRefuse(kept, STATUSES));
    },
  );
}
