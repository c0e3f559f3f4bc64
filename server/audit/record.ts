import type { Change } from '../../core/audit/changes.ts';
import type { Details } from '../../core/audit/entries.ts';
import type { Store } from '../database/store.ts';

export interface ServerAct {
  readonly action: string;
  /** Absent for what the server does unasked, or at the command line. */
  readonly by?: { readonly id: string; readonly name: string };
  readonly stationId?: string;
  readonly agency?: string;
  readonly details?: Details;
  readonly changes?: readonly Change[];
  /** The problem's code, if it was asked for and not done. */
  readonly refusal?: string;
}

/** What a row is sealed under. The server's own rows have no sequence number. */
export const placeOf = (source: string, sequence: string | null): string =>
  sequence === null ? 'audit' : `audit/${source}/${sequence}`;

/** Call it in the transaction that does the act, where there is one. */
export async function record({ db, keys, now }: Store, act: ServerAct): Promise<void> {
  const { action, agency = null } = act;
  await db
    .insertInto('audit')
    .values({ at: now(), action, agency, sealed: keys.seal(placeOf('server', null), JSON.stringify(act)) })
    .execute();
}
