import { z } from 'zod';
import type { ACCOUNT_REVIEW_OPERATIONS } from '../../../../core/contract/account-review.ts';
import { fail, ok } from '../../../../core/result.ts';
import { operatorOf } from '../../access/keyring.ts';
import { readStationData } from '../../access/station-data.ts';
import { endReview, provesRestorer, readReview } from '../../upkeep/backup/account-review.ts';
import { id, nothing, text, type Entries, type HandlerOf } from '../entry.ts';
import { applyStationData } from '../lifecycle.ts';

const readAccountReview: HandlerOf<'readAccountReview'> = async (context, session) => {
  if (!session.mustReviewAccounts) return ok(null);
  const station = await readStationData(context, session.dataKey);
  if (!station.ok) return station;
  const accounts = station.value.accounts.filter(({ isDisabled }) => !isDisabled).map(operatorOf);
  const backupAt = (await readReview(context.dataDir))?.backupAt;
  return ok({ accounts, agencies: station.value.agencies, backupAt });
};

const confirmAccounts: HandlerOf<'confirmAccounts'> = async (context, session, { keep, secret }) => {
  if (!session.mustReviewAccounts) return fail('host.forbidden');
  const station = await readStationData(context, session.dataKey);
  if (!station.ok) return station;
  const { accounts, file } = station.value;
  if (!(await provesRestorer(context.dataDir, file.keyring, secret)))
    return fail('access.wrong-review-secret');
  const leavers = accounts.filter((account) => !account.isDisabled && !keep.includes(account.id));
  if (leavers.some((account) => account.id === session.operator.id)) return fail('access.own-account');

  // In this order, so that a crash between the two only asks for the review again.
  await applyStationData(context, {
    ...station.value,
    accounts: accounts.map((account) =>
      leavers.includes(account) ? { ...account, isDisabled: true } : account,
    ),
  });
  await endReview(context.dataDir);
  delete session.mustReviewAccounts;
  return ok({ disabled: leavers.map(({ name }) => name) });
};

/** Only an administrator can have a session that must review, and it has no rights until then. */
export const ACCOUNT_REVIEW_ENTRIES: Entries<typeof ACCOUNT_REVIEW_OPERATIONS> = {
  readAccountReview: { access: 'operator', request: nothing, audit: 'none', handle: readAccountReview },
  confirmAccounts: {
    access: 'operator',
    request: z.object({ keep: z.array(id).readonly(), secret: text }),
    audit: {
      action: 'review-accounts',
      describe: (_request, { disabled }) => ({ details: { disabled: disabled.join(', ') || undefined } }),
    },
    handle: confirmAccounts,
  },
};
