// Article 13: a partner declares how many searches it takes in a day.

import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { PartnerDetails } from '../../core/station/partners/partner.ts';
import { sealedDocument, type SealedDocument } from '../disk/sealed-document.ts';
import type { SealedFolder } from '../disk/sealed-folder.ts';

/** A count dated further ahead than this was made by a wrong clock, and must not stop requests until then. */
const MAX_DAYS_AHEAD = 7;

/** Days are counted from 1970, in UTC. */
const schema = z.object({
  /** The day that `spent` is for. */
  day: z.int(),
  /** The day that it was brought back from, in case that was the true one after all. */
  formerDay: z.int().optional(),
  spent: z.record(z.string(), z.int()),
});

type Tally = z.infer<typeof schema>;
type QuotaHolder = Pick<PartnerDetails, 'id' | 'name' | 'quotas'>;

function tallyOf(vault: SealedFolder, { id }: QuotaHolder): SealedDocument<Tally> {
  return sealedDocument(vault, `quotas/${id}`, schema, () => ({ day: 0, spent: {} }));
}

/** A count ends only when the clock passes its day, so a clock set back earns nothing. */
function advance(tally: Tally, now: Date): Tally {
  const today = Math.floor(now.getTime() / DAY_MS);
  if (today === tally.formerDay) return { day: today, spent: tally.spent };
  if (today > tally.day) return { day: today, spent: {} };
  return tally.day - today > MAX_DAYS_AHEAD ? { formerDay: tally.day, ...tally, day: today } : tally;
}

/** A count that is brought back from the future is stored at once, so that it ends tomorrow. */
async function tallyToday(vault: SealedFolder, partner: QuotaHolder, now: Date): Promise<Result<Tally>> {
  const document = tallyOf(vault, partner);
  const stored = await document.read();
  if (!stored.ok) return stored;
  const tally = advance(stored.value, now);
  return tally.day < stored.value.day ? document.change((old) => ok(advance(old, now))) : ok(tally);
}

function leftIn({ spent }: Tally, { quotas }: QuotaHolder, category: string): number {
  return Math.max(0, (quotas[category] ?? Infinity) - (spent[category] ?? 0));
}

/** Infinity where the partner has declared no limit. */
export async function quotaLeft(
  vault: SealedFolder,
  partner: QuotaHolder,
  category: string,
  now: Date,
): Promise<Result<number>> {
  const tally = await tallyToday(vault, partner, now);
  return tally.ok ? ok(leftIn(tally.value, partner, category)) : tally;
}

/** Counts one request, durably, and gives what is left. It fails if there was nothing left. */
export async function spendQuota(
  vault: SealedFolder,
  partner: QuotaHolder,
  category: string,
  now: Date,
): Promise<Result<number>> {
  const readable = await tallyToday(vault, partner, now);
  if (!readable.ok) return readable;
  const tally = await tallyOf(vault, partner).change((old) => {
    const today = advance(old, now);
    if (leftIn(today, partner, category) === 0)
      return fail('partners.quota-spent', { name: partner.name, limit: partner.quotas[category]! });
    return ok({ ...today, spent: { ...today.spent, [category]: (today.spent[category] ?? 0) + 1 } });
  });
  return tally.ok ? ok(leftIn(tally.value, partner, category)) : tally;
}
