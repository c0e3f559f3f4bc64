// The searches that every partner's format has.

export const PRINT_SEARCHES = ['CPS', 'PMS'];
export const LATENT_SEARCHES = ['MPS', 'MMS'];

/** NFIQ was made for fingers, and calls most latents poor. */
export const SCORED_RECORD = 4;

/** Prüm article 13(1): a daily capacity is declared for identified persons, and one for the others. */
export const QUOTA_CATEGORIES = ['identified', 'unidentified'] as const;
type QuotaCategory = (typeof QUOTA_CATEGORIES)[number];

/** A reply counts against none. */
export function quotaCategoryOf(type: string): QuotaCategory | undefined {
  if (PRINT_SEARCHES.includes(type)) return 'identified';
  return LATENT_SEARCHES.includes(type) ? 'unidentified' : undefined;
}
