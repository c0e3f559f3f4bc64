import type { Picture, StoredPicture } from '../inspection/picture.ts';
import { operation } from './operation.ts';

/** The page reads the file itself. The host only decodes its images, and keeps nothing. */
export const INSPECTOR_OPERATIONS = {
  decodePicture: operation<StoredPicture, Picture>(),
  /** The image as a file that `importFlat` takes: its own WSQ, or a lossless copy that states its resolution. */
  pictureAsFlat: operation<StoredPicture, { file: Uint8Array }>(),
};
