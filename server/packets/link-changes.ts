import type { TransportChange, TransportView } from '../../core/contract/transport.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { proposeTransport, viewOf } from '../../services/transport/changes.ts';
import type { Configuration } from '../../services/transport/stored-settings.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { IS_TRIAL } from '../settings/documents.ts';
import { linkOf } from '../settings/links.ts';
import { linkTopic } from './forwarder.ts';
import { hasSimulatedProduction } from './simulator.ts';

export async function proposeLink(
  store: Store,
  mode: LinkMode,
  change: TransportChange,
): Promise<Result<Configuration>> {
  // Its stations' cases and the look-up hold simulated results, which would then pass for the RCMP's.
  if (mode === 'production' && ((await IS_TRIAL.read(store)) || (await hasSimulatedProduction(store))))
    return fail('packets-console.link.was-trial');
  const other = await linkOf(mode === 'test' ? 'production' : 'test').read(store);
  return proposeTransport(mode, change, await linkOf(mode).read(store), other.settings);
}

/** Any change but a pause or its end lets a refused sign-in be tried again, and so does an empty one. */
export async function changeLink(
  store: Store,
  mode: LinkMode,
  change: Partial<Configuration> | { isPaused: boolean },
): Promise<void> {
  await linkOf(mode).change(store, (link) => ({
    ...link,
    ...change,
    ...(!('isPaused' in change) && { stops: {}, retries: (link.retries ?? 0) + 1 }),
  }));
  await signal(store.db, linkTopic(mode));
}

/** Saves take turns, so that two at once cannot give both modes one mailbox. */
export function saveLink(
  store: Store,
  mode: LinkMode,
  change: TransportChange,
): Promise<Result<TransportView>> {
  return atomically(store.db, async (db) => {
    await takeTurn(db, 'links');
    const proposed = await proposeLink({ ...store, db }, mode, change);
    if (!proposed.ok) return proposed;
    await changeLink({ ...store, db }, mode, proposed.value);
    return ok(viewOf(proposed.value));
  });
}
