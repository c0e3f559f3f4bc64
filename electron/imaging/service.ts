import type { GreyImage } from '../../core/imaging/image.ts';
import { nfiq, type NfiqScore } from '../../core/imaging/nfiq/nfiq.ts';
import { ok, type Result } from '../../core/result.ts';
import { prepareFlat, type FlatRequest, type PreparedFlat } from './prepare-flat.ts';

/** The host's image work. `startImagingPool` gives one that stays off the main thread. */
export interface ImagingService {
  readonly prepareFlat: (request: FlatRequest) => Promise<Result<PreparedFlat>>;
  readonly scoreFinger: (finger: GreyImage) => Promise<Result<NfiqScore>>;
  readonly close: () => Promise<void>;
}

/** Works on the caller's thread: for the command, for tests, and inside each worker. */
export const inProcessImaging: ImagingService = {
  prepareFlat,
  scoreFinger: (finger) => Promise.resolve(ok(nfiq(finger))),
  close: () => Promise.resolve(),
};
