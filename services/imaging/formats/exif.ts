import { isMeaningful, type Resolution } from '../../../core/imaging/resolution/resolution.ts';
import type { Metadata } from './decoder.ts';
import { metadataOf, readDirectory } from './tiff-directory.ts';

function readExif(block: Buffer): Metadata {
  try {
    return metadataOf(readDirectory(block));
  } catch {
    // Editors often mangle EXIF, and viewers then show the pixels as stored.
    return {};
  }
}

/** The format's own resolution wins over EXIF's, unless it is a placeholder. */
export function withExif(ppi: Resolution | undefined, block: Buffer | undefined): Metadata {
  const exif = block ? readExif(block) : {};
  return { orientation: exif.orientation, ppi: isMeaningful(ppi) ? ppi : (exif.ppi ?? ppi) };
}
