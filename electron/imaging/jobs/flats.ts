import type { GreyImage } from '../../../core/imaging/image.ts';
import { nfiq, type NfiqScore } from '../../../core/imaging/nfiq/nfiq.ts';
import { ok, type Result } from '../../../core/result.ts';

export { prepareFlat } from '../prepare-flat.ts';

export function scoreFinger(finger: GreyImage): Promise<Result<NfiqScore>> {
  return Promise.resolve(ok(nfiq(finger)));
}
