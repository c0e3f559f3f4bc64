import type { Picture, StoredPicture } from '../inspection/picture.ts';
import { namesOf } from './operation.ts';

/** The page reads the file itself. The host only decodes its images, and keeps nothing. */
export interface InspectorOperations {
  decodePicture(request: StoredPicture): Picture;
  /** The image as a file that `importFlat` takes: its own WSQ, or a lossless copy that states its resolution. */
  pictureAsFlat(request: StoredPicture): { file: Uint8Array };
}

export const INSPECTOR_OPERATIONS = namesOf<InspectorOperations>({
  decodePicture: true,
  pictureAsFlat: true,
});
