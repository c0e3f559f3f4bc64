import UTIF from 'utif2';
import { damaged, take } from './decoder.ts';
import { bytesInRow, unpackRow, type Samples } from './samples.ts';
import type { TiffLayout } from './tiff-blocks.ts';
import type { Directory } from './tiff-directory.ts';

/** The CCITT compressions of black-and-white scans are left to UTIF. */
export function readFaxSamples(bytes: Buffer, { all }: Directory, { width, height }: TiffLayout): Samples {
  // UTIF would read a cut-off file as blank paper.
  const lengths = all('stripByteCounts');
  all('stripOffsets').forEach((offset, strip) => take(bytes, offset, lengths[strip] ?? 0));

  const file = new Uint8Array(bytes).buffer;
  const [page] = UTIF.decode(file);
  if (!page) throw damaged();
  UTIF.decodeImage(file, page);
  const samples = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    unpackRow(page.data.subarray(y * bytesInRow(width, 1)), 1, samples.subarray(y * width, (y + 1) * width));
  }
  return samples;
}
