import type { Host } from '../../core/host.ts';
import { valueOf } from './results.ts';

/** Keeps every account of a restored station, if they are still to be reviewed. An administrator is signed in. */
export async function reviewAccounts(host: Host, secret: string) {
  const review = valueOf(await host.readAccountReview());
  if (review) valueOf(await host.confirmAccounts({ keep: review.accounts.map(({ id }) => id), secret }));
}
