import type { Draft } from '../../core/cases/draft.ts';
import { nameIn } from '../../core/worklist/summary.ts';

export function applicantName({ fields }: Draft): string {
  return nameIn(fields);
}
