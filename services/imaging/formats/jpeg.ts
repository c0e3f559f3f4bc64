import jpeg from 'jpeg-js';
import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import type { Resolution } from '../../../core/imaging/resolution/resolution.ts';
import { checkSize, cutOff, damaged, resolutionIn, take, unsupported, type StoredImage } from './decoder.ts';
import { withExif } from './exif.ts';
import { toGrey, type Raster } from './samples.ts';

const MARKER = { fill: 0xff, scan: 0xda, jfif: 0xe0, exif: 0xe1, adobe: 0xee } as const;
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
/** Baseline, extended and progressive, all Huffman-coded. */
const READABLE_FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES: Readonly<Record<number, string>> = { 0xc3: 'SOF3', 0xf7: 'JPEG-LS' };
const JFIF_UNITS = { 1: 'inch', 2: 'centimetre' } as const;
/** jpeg-js counts about 22 bytes a colour pixel. The pixel limit is the real bound. */
const MEMORY_LIMIT_MB = 3000;

interface Segment {
  readonly marker: number;
  readonly body: Buffer;
}

/** 0xc4 and 0xcc, within the range of frame markers, are tables. */
const isFrame = ({ marker }: Segment): boolean =>
  marker in OTHER_FRAMES || (marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xcc);

function checkFrame({ marker, body }: Segment): void {
  checkSize({ width: body.readUInt16BE(3), height: body.readUInt16BE(1) });
  if (!READABLE_FRAMES.includes(marker)) throw unsupported(OTHER_FRAMES[marker] ?? `SOF${marker & 0xf}`);
  if (body[0] !== 8) throw unsupported(`${body[0]} bits`);
}

/** The segments before the first scan, from a file that is whole and of a kind that can be read. */
function readSegments(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; ;) {
    const head = take(bytes, at, 4);
    if (head[0] !== MARKER.fill || head[1] === MARKER.fill) {
      at++;
      continue;
    }
    if (head[1] === MARKER.scan) {
      if (!segments.some(isFrame)) throw damaged();
      if (!bytes.includes(END_OF_IMAGE, at)) throw cutOff();
      return segments;
    }
    const segment = { marker: head[1]!, body: take(bytes, at + 2, head.readUInt16BE(2)).subarray(2) };
    if (isFrame(segment)) checkFrame(segment);
    segments.push(segment);
    at += 4 + segment.body.length;
  }
}

/** What follows the label of an application segment. */
function labelled(segments: readonly Segment[], marker: number, label: string): Buffer | undefined {
  return segments
    .find((each) => each.marker === marker && each.body.toString('latin1', 0, label.length) === label)
    ?.body.subarray(label.length);
}

/** Three channels are luma and chroma, unless Adobe's segment or their own names say otherwise. */
function holdsRgb(segments: readonly Segment[]): boolean {
  const frame = segments.find(isFrame)!.body;
  const names = String.fromCharCode(frame[6]!, frame[9] ?? 0, frame[12] ?? 0);
  return labelled(segments, MARKER.adobe, 'Adobe')?.[6] === 0 || names === 'RGB';
}

function jfifResolution(segments: readonly Segment[]): Resolution | undefined {
  const jfif = labelled(segments, MARKER.jfif, 'JFIF\0');
  const unit = jfif?.[2];
  if (!jfif || (unit !== 1 && unit !== 2)) return undefined;
  return resolutionIn(JFIF_UNITS[unit], jfif.readUInt16BE(3), jfif.readUInt16BE(5));
}

/** As red, green and blue. `isRgb` is for a container that knows what the stream itself may not say. */
export function readJpegRaster(bytes: Buffer, isRgb = false): Raster {
  const { width, height, data } = jpeg.decode(bytes, {
    useTArray: true,
    formatAsRGBA: false,
    maxMemoryUsageInMB: MEMORY_LIMIT_MB,
    ...((holdsRgb(readSegments(bytes)) || isRgb) && { colorTransform: false }),
  });
  return { width, height, samples: data, channels: 3, depth: 8 };
}

export function decodeJpegPixels(bytes: Buffer, isRgb = false): GreyImage {
  return toGrey({ ...readJpegRaster(bytes, isRgb), colour: 'rgb', full: WHITE });
}

export function decode(bytes: Buffer): StoredImage {
  const segments = readSegments(bytes);
  const metadata = withExif(jfifResolution(segments), labelled(segments, MARKER.exif, 'Exif\0\0'));
  return { image: decodeJpegPixels(bytes), ...metadata };
}
