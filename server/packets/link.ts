import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Transport } from '../../services/transport/transport.ts';
import type { Store } from '../database/store.ts';

export interface LinkOptions {
  /** Answers every packet from the simulated RTID. */
  readonly rtid?: 'simulator';
  /** In place of the transport that the settings name. */
  readonly openTransport?: (mode: LinkMode) => Transport | undefined;
}

/** Returns a function that stops it. */
export function startLinks(_store: Store, _options: LinkOptions): Promise<() => Promise<void>> {
  return Promise.resolve(() => Promise.resolve());
}
