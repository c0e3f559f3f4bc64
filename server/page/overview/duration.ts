import type { TFunction } from 'i18next';

const UNITS = [
  ['days', 86_400],
  ['hours', 3600],
  ['minutes', 60],
] as const;

/** In whole units, of the largest of which there are at least `least`. */
export function spelledDuration(t: TFunction, seconds: number, least = 1): string {
  const [unit, size] = UNITS.find(([, each]) => seconds >= each * least) ?? ['seconds', 1];
  return t(`overview.units.${unit}`, { amount: Math.floor(Math.max(seconds, 0) / size) });
}
