import { problem, type Problem } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import { IS_TRIAL } from './documents.ts';

const MAX_ALARMS = 10;

/** Without a destination, an agency's stations can build no packet. */
export async function alarms(store: Store): Promise<Problem[]> {
  if (await IS_TRIAL.read(store)) return [];
  const agencies = await store.db
    .selectFrom('agencies')
    .select('identifier')
    .where('destination', '=', '')
    .orderBy('identifier')
    .limit(MAX_ALARMS)
    .execute();
  return agencies.map(({ identifier }) =>
    problem('settings-console.no-destination', { agency: identifier, page: 'agencies' }),
  );
}
