export type ImageFormat = 'png' | 'bmp' | 'tiff' | 'jpeg' | 'pgm' | 'wsq';

/** Enough of a file's start for every signature below. DICOM's comes last, at byte 128. */
const HEAD_LENGTH = 256;

/** Each signature is hexadecimal, with a dot for any digit. */
const READABLE: readonly (readonly [ImageFormat, RegExp])[] = [
  ['png', /^89504e47/],
  ['jpeg', /^ffd8ff/],
  ['wsq', /^ffa0ff/],
  ['tiff', /^(49492[ab]00|4d4d002[ab])/],
  // "BM", then the length of an info header, which tells a bitmap from text.
  ['bmp', /^424d(.{24}..000000|.{0,30}$)/],
  // "P1" to "P6", then white space or a comment.
  ['pgm', /^503[1-6](09|0a|0d|20|23)/],
];

/** What people choose by mistake. These are matched as Latin-1 text. */
const OTHERS: readonly (readonly [string, RegExp])[] = [
  ['PDF', /^%PDF-/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['AVIF', /^.{4}ftypavi[fs]/s],
  ['HEIC', /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)/s],
  ['JPEG 2000', /^(.{4}jP {2}|\xff\x4f\xff\x51)/s],
  ['JPEG XL', /^(.{4}JXL |\xff\n)/s],
  ['Photoshop', /^8BPS/],
  ['DICOM', /^.{128}DICM/s],
  ['SVG', /<svg[\s>]/],
  ['ZIP', /^PK\W\W/],
  ['ANSI/NIST', /^1\.0*1:\d/],
];

export function readableFormatOf(bytes: Buffer): ImageFormat | undefined {
  const head = bytes.toString('hex', 0, HEAD_LENGTH);
  return READABLE.find(([, signature]) => signature.test(head))?.[0];
}

/** The name of a common format that is not read. */
export function otherFormatOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  return OTHERS.find(([, signature]) => signature.test(head))?.[0];
}
