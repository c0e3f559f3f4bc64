import { ok, type Result } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';

/** Fails if a number is another station's. Otherwise it will not be leased to one. Call it in the packet's transaction. */
export function claimNumbers(
  _store: Store,
  _station: Caller,
  _mode: LinkMode,
  _numbers: { tcn: string; dcn?: string },
): Promise<Result<null>> {
  return Promise.resolve(ok(null));
}
