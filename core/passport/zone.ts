import { fail, ok, type Result } from '../result.ts';
import { misreadPart } from './check-digits.ts';
import { LAYOUTS, type Layout } from './layouts.ts';

/** What a machine-readable zone says of its holder, as printed: fillers are still `<`. */
export interface Zone {
  readonly kind: Layout['kind'];
  readonly issuer: string;
  readonly nationality: string;
  readonly name: string;
  readonly sex: string;
  /** YYMMDD */
  readonly birth: string;
  readonly expiry: string;
}

/** A zone has at most 90 characters. The rest is room for blanks and a reader's framing. */
export const MAX_ZONE_TEXT = 1000;

/** Most of the shortest line, with two fillers: no name or file number looks like it. */
export function resemblesZone(text: string): boolean {
  const runs = text.slice(0, MAX_ZONE_TEXT).match(/[A-Z\d<]{28,}/gi) ?? [];
  return runs.some((run) => /<.*</.test(run));
}

/**
 * Reads a zone whatever its case, line breaks and framing, and verifies its check digits.
 * The `mrz` package is not used for this because it refuses visas, sex X and states it does not know.
 */
export function readZone(text: string): Result<Zone> {
  if (text.length > MAX_ZONE_TEXT) return fail('passport.unreadable');
  const joined = text.replace(/[^A-Za-z\d<]/g, '').toUpperCase();
  for (const { kind, pattern } of LAYOUTS) {
    const parts = pattern.exec(joined)?.groups;
    if (!parts) continue;
    const misread = misreadPart(parts);
    if (misread) return fail('passport.check-digit', { part: misread });
    const { issuer = '', nationality = '', name = '', sex = '', birth = '', expiry = '' } = parts;
    return ok({
      kind,
      issuer,
      nationality,
      name,
      sex,
      birth: birth.slice(0, -1),
      expiry: expiry.slice(0, -1),
    });
  }
  return fail('passport.unreadable');
}
