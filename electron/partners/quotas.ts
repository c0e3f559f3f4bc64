// Article 13: a partner declares how many searches it takes in a day.

import { z } from 'zod';
import type { PartnerDetails } from '../../core/partners/partner.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { SealedFolder } from '../station/vault/sealed-folder.ts';
import { sealedDocument, type SealedDocument } from './sealed-document.ts';

/** Enough that a spell of a wrong clock does not push out the true day. */
const DAYS_KEPT = 60;

/** In the order of use. `day` is in UTC, and `spent` is by category. */
const schema = z.object({
  days: z.array(z.object({ day: z.string(), spent: z.record(z.string(), z.int()) })),
});

type Ledger = z.infer<typeof schema>;
type Tally = Ledger['days'][number];
type Payee = Pick<PartnerDetails, 'id' | 'name' | 'quotas'>;

function ledgerOf(vault: SealedFolder, { id }: Payee): SealedDocument<Ledger> {
  return sealedDocument(vault, `quotas/${id}`, schema, { days: [] });
}

/**
 * Only a day later than the last one used starts afresh. A clock set back carries the count with it,
 * so it earns nothing, and a clock that was far ahead blocks no more than the day it is corrected.
 */
function tallyAt({ days }: Ledger, now: Date): Tally {
  const day = now.toISOString().slice(0, 10);
  const last = days.at(-1);
  const spent = { ...days.find((each) => each.day === day)?.spent };
  if (last && day < last.day) {
    for (const [category, count] of Object.entries(last.spent))
      spent[category] = Math.max(count, spent[category] ?? 0);
  }
  return { day, spent };
}

function leftIn(ledger: Ledger, { quotas }: Payee, category: string, now: Date): number {
  return Math.max(0, (quotas[category] ?? Infinity) - (tallyAt(ledger, now).spent[category] ?? 0));
}

/** Infinity where the partner has declared no limit. */
export async function quotaLeft(
  vault: SealedFolder,
  partner: Payee,
  category: string,
  now: Date,
): Promise<Result<number>> {
  const ledger = await ledgerOf(vault, partner).read();
  return ledger.ok ? ok(leftIn(ledger.value, partner, category, now)) : ledger;
}

/** Counts one request, durably, and gives what is left. It fails if there was nothing left. */
export async function spendQuota(
  vault: SealedFolder,
  partner: Payee,
  category: string,
  now: Date,
): Promise<Result<number>> {
  const ledger = await ledgerOf(vault, partner).change((old) => {
    if (leftIn(old, partner, category, now) === 0)
      return fail('partners.quota-spent', { name: partner.name, category, limit: partner.quotas[category]! });
    const { day, spent } = tallyAt(old, now);
    const tally = { day, spent: { ...spent, [category]: (spent[category] ?? 0) + 1 } };
    return ok({ days: [...old.days.filter((each) => each.day !== day), tally].slice(-DAYS_KEPT) });
  });
  return ledger.ok ? ok(leftIn(ledger.value, partner, category, now)) : ledger;
}
