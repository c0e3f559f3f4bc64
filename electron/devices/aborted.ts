import { once } from 'node:events';
import { fail, type Result } from '../../core/result.ts';

/** For racing against work that cannot itself be stopped. */
export async function whenAborted(signal: AbortSignal): Promise<Result<never>> {
  if (!signal.aborted) await once(signal, 'abort');
  return fail('device.cancelled');
}
