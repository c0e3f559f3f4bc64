import type { Language } from '../../../core/language.ts';
import { localeOf } from '../../../renderer/shared/language.ts';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** In whole units, of the largest of which there are at least `least`. */
export function spelledDuration(seconds: number, language: Language, least = 1): string {
  const [unit, size] = UNITS.find(([, each]) => seconds >= each * least) ?? ['second', 1];
  return Math.floor(Math.max(seconds, 0) / size).toLocaleString(localeOf(language), { style: 'unit', unit });
}
