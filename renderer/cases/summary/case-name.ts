import type { TFunction } from 'i18next';
import type { CaseSummary } from '../../../core/worklist/summary.ts';

/** A verification or a purge may never have a name. */
export function caseName(t: TFunction, { name, fileNumber }: CaseSummary): string {
  return name || (fileNumber ? t('cases.file', { fileNumber }) : t('cases.unnamed'));
}
