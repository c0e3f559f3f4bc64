import type { Flat } from '../cases/draft.ts';
import type { Box } from '../fingers/box.ts';
import type { Finger, FlatPosition, ImpressionSource } from '../fingers/positions.ts';
import type { GreyImage } from '../imaging/image.ts';
import type { NfiqScore } from '../imaging/nfiq/nfiq.ts';
import { operation } from './operation.ts';

export interface FlatImport {
  readonly caseId: string;
  readonly file: Uint8Array;
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly missing: readonly Finger[];
}

export interface ImageRef {
  readonly caseId: string;
  readonly imageId: string;
}

export const IMAGE_OPERATIONS = {
  /** Reads, segments, compresses and scores an image, and keeps it in the vault. */
  importFlat: operation<FlatImport, Flat>(),
  /** The image as it will be sent, and the pixels that the RCMP will get from it. */
  readImage: operation<ImageRef, { wsq: Uint8Array; image: GreyImage }>(),
  scoreBox: operation<ImageRef & { box: Box }, NfiqScore>(),
};
