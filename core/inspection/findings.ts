import type { NistRecord, Transaction } from '../nist/transaction.ts';
import { fail, ok, type Result } from '../result.ts';
import type { Finding } from '../rules/finding.ts';
import type { Profile } from '../rules/profile.ts';
import { validate } from '../rules/validate.ts';
import { positionOf } from './picture.ts';

/** Many times what any profile's transaction holds. Checking more would hold the page up. */
const MAX_CHECKED_ITEMS = 50_000;

export interface PlacedFinding extends Finding {
  /** Absent when its record is missing, or could be any of several. */
  readonly record?: NistRecord;
}

function recordOf({ records }: Transaction, { tag, position }: Finding): NistRecord | undefined {
  const type = parseInt(tag, 10);
  const ofType = records.filter((record) => record.type === type);
  const matches = ofType.length > 1 ? ofType.filter((record) => positionOf(record) === position) : ofType;
  return matches.length === 1 ? matches[0] : undefined;
}

export function placedFindings(transaction: Transaction, profile: Profile): Result<PlacedFinding[]> {
  let count = 0;
  for (const { fields } of transaction.records)
    for (const { value } of fields) for (const items of value) count += items.length;
  if (count > MAX_CHECKED_ITEMS) return fail('inspector.too-much-to-check', { max: MAX_CHECKED_ITEMS });
  return ok(
    validate(transaction, profile).map((finding) => ({ ...finding, record: recordOf(transaction, finding) })),
  );
}
