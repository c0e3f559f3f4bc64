import type { Language } from '../../core/language.ts';
import { localeOf } from './language.ts';

/** Spells out a CCYYMMDD date. Anything else, such as a partial date in a reply, gives nothing. */
export function spelledDate(date: string, language: Language): string | undefined {
  const iso = date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const midnight = new Date(`${iso}T00:00:00Z`);
  if (Number.isNaN(midnight.getTime()) || !midnight.toISOString().startsWith(`${iso}T`)) return undefined;
  return midnight.toLocaleDateString(localeOf(language), { dateStyle: 'long', timeZone: 'UTC' });
}

export function spelledInstant(instant: string, language: Language): string {
  return new Date(instant).toLocaleString(localeOf(language), { dateStyle: 'medium', timeStyle: 'short' });
}
