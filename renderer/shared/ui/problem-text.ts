import type { TFunction } from 'i18next';
import type { Problem } from '../../../core/result.ts';

export function problemText(t: TFunction, { code, params }: Problem): string {
  return t(code, { ...params });
}
