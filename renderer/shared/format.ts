import type { TFunction } from 'i18next';
import { birthParts } from '../../core/cases/identity.ts';
import type { Language } from '../../core/language.ts';
import { localeOf } from './language.ts';

const A_LEAP_YEAR = 2000;

/** Spells out a CCYYMMDD date. Anything else, such as a partial date in a reply, gives nothing. */
export function spelledDate(date: string, language: Language): string | undefined {
  const iso = date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const midnight = new Date(`${iso}T00:00:00Z`);
  if (Number.isNaN(midnight.getTime()) || !midnight.toISOString().startsWith(`${iso}T`)) return undefined;
  return midnight.toLocaleDateString(localeOf(language), { dateStyle: 'long', timeZone: 'UTC' });
}

/** A date of birth on file may be partial (ICD 5.6). One that is no date at all is shown as it came. */
export function spelledBirth(birth: string, t: TFunction, language: Language): string {
  if (!/^(\d{4}|\d{6}|\d{8})$/.test(birth)) return birth;
  const [year, month, day] = birthParts(birth);
  if (year && month && day) return spelledDate(birth, language) ?? birth;
  if (!month) return year ? t(day ? 'app.birth.no-month' : 'app.birth.year-only', { year, day }) : '';
  const date = new Date(Date.UTC(year ?? A_LEAP_YEAR, month - 1, day ?? 1));
  if (date.getUTCMonth() !== month - 1) return birth;
  const known = date.toLocaleDateString(localeOf(language), {
    year: year ? 'numeric' : undefined,
    month: 'long',
    day: day ? 'numeric' : undefined,
    timeZone: 'UTC',
  });
  return t(year ? 'app.birth.no-day' : 'app.birth.no-year', { known });
}

export function spelledInstant(instant: string, language: Language): string {
  return new Date(instant).toLocaleString(localeOf(language), { dateStyle: 'medium', timeStyle: 'short' });
}
