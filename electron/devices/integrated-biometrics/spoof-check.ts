// The library's check for artificial fingers, which it calls spoofs. It is off until it is switched on.

import koffi from 'koffi';
import { IMAGE_DATA, IMAGE_DATA_BYTES } from './image-data.ts';
import type { Library } from './library.ts';
import { Refusal, STATUS } from './status.ts';

const ENABLE_SPOOF = 41;
const DISABLE_SEGMENT_ROTATION = 50;

/** False if the scanner or the library lacks it, or it fails to start. */
export function startSpoofCheck(library: Library, handle: number): boolean {
  if (library.SetProperty(handle, ENABLE_SPOOF, 'TRUE') !== STATUS.ok) return false;
  // The maker advises this for the check's accuracy. Older libraries refuse it.
  library.SetProperty(handle, DISABLE_SEGMENT_ROTATION, 'TRUE');
  return true;
}

interface ResultImage {
  readonly status: number;
  /** The library's own image of each finger that it found. */
  readonly segments: Uint8Array;
  readonly segmentCount: number;
}

/** Refuses a result that has an artificial finger. Gives whether every finger was judged. */
export function judgeFingers(library: Library, handle: number, result: ResultImage): boolean {
  const { status, segments, segmentCount } = result;
  if (status === STATUS.spoofDetected) throw new Refusal('ib.spoof');
  const { IsSpoofFingerDetected } = library;
  // An older library gives its verdict only as the result's status.
  if (!IsSpoofFingerDetected) return status !== STATUS.spoofCheckFailed;
  const judged = Array.from({ length: segmentCount }, (_, index) => {
    const finger = koffi.decode(segments, index * IMAGE_DATA_BYTES, IMAGE_DATA) as object;
    const isSpoof = new Int32Array(1);
    if (IsSpoofFingerDetected(handle, finger, isSpoof) !== STATUS.ok) return false;
    if (isSpoof[0] !== 0) throw new Refusal('ib.spoof');
    return true;
  });
  return judged.length > 0 && judged.every(Boolean);
}
