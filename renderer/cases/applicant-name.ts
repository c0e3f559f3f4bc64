import type { Draft } from '../../core/cases/draft.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';

/** Surname first and in capitals, as in a passport. Empty until something is typed. */
export function applicantName({ fields }: Draft): string {
  const [surname = '', ...given] = (fields.NAME?.[0] ?? []).map(normaliseLine);
  return [surname, given.filter(Boolean).join(' ')].filter(Boolean).join(', ');
}
