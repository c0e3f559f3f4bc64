import type { Problem } from '../../core/result.ts';
import type { Store } from '../database/store.ts';

export function alarms(_store: Store): Promise<Problem[]> {
  return Promise.resolve([]);
}
