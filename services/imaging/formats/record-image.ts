// The images of ANSI/NIST records: bare rasters as well as files, and in colour where they have it.

import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import type { Resolution } from '../../../core/imaging/resolution/resolution.ts';
import type { StoredPicture } from '../../../core/inspection/picture.ts';
import { fail, ok, problem, type Result } from '../../../core/result.ts';
import { checkSize, Refusal, refusalFrom } from './decoder.ts';
import { otherFormatOf, readableFormatOf, type ImageFormat } from './identify.ts';
import { decodeJpeg2000 } from './jpeg2000.ts';
import { readImage } from './read-image.ts';
import { allocateSamples, bytesInRow, toGrey, unpackRow, type Raster } from './samples.ts';

interface RecordImage {
  readonly grey: GreyImage;
  readonly colour?: Raster;
  readonly isWsq?: boolean;
  /** As the image itself states it. */
  readonly ppi?: Resolution;
}

const GROUP_4 = 4;

function fromRaster(raster: Raster): RecordImage {
  const full = 2 ** raster.depth - 1;
  if (raster.channels > 1) return { grey: toGrey({ ...raster, full, colour: 'rgb' }), colour: raster };
  return { grey: toGrey({ ...raster, full, colour: raster.depth === 1 ? 'white-is-zero' : 'grey' }) };
}

/** The length is trusted over the stated depth: some producers fill a signature record with colour. */
function rawRaster({ width, height, data, depth: stated }: StoredPicture): Raster {
  checkSize({ width, height });
  const count = width * height;
  const bits = [8, 16, 24, 48].find((each) => bytesInRow(count, each) === data.length) ?? stated;
  const channels = bits % 24 === 0 ? 3 : 1;
  const depth = bits / channels;
  if (!Number.isInteger(depth) || depth < 1 || depth > 16 || data.length < bytesInRow(count, bits)) {
    throw new Refusal(problem('inspector.wrong-length', { width, height, bytes: data.length }));
  }
  const samples = allocateSamples(count * channels, depth);
  const [rowBytes, rowLength] = [bytesInRow(width, bits), width * channels];
  if (data.length < rowBytes * height) unpackRow(data, depth, samples);
  else
    for (let y = 0; y < height; y++)
      unpackRow(data.subarray(y * rowBytes), depth, samples.subarray(y * rowLength, (y + 1) * rowLength));
  // Samples of 9 to 15 bits are stored in two bytes.
  return {
    width,
    height,
    samples,
    channels,
    depth: depth === 16 && stated > 8 && stated < 16 ? stated : depth,
  };
}

async function faxRaster(picture: StoredPicture, bytes: Buffer): Promise<Raster> {
  checkSize(picture);
  const { faxExpander } = await import('./tiff-compression.ts');
  const expand = await faxExpander(GROUP_4);
  return rawRaster({
    ...picture,
    data: expand(bytes, bytesInRow(picture.width, 1) * picture.height, picture),
  });
}

/** Only a record's depth tells a colour JPEG from a grey one, since the decoder gives both three channels. */
async function coloursOf(bytes: Buffer, format: ImageFormat, depth: number): Promise<Raster | undefined> {
  if (format === 'png') return (await import('./png.ts')).readPngColours(bytes);
  return format === 'jpeg' && depth > 16 ? (await import('./jpeg.ts')).readJpegRaster(bytes) : undefined;
}

async function fromFile(bytes: Buffer, depth: number): Promise<RecordImage> {
  const read = await readImage(bytes);
  if (!read.ok) throw new Refusal(read.error);
  const { image: grey, format, ppi } = read.value;
  return { grey, ppi, isWsq: format === 'wsq', colour: await coloursOf(bytes, format, depth) };
}

export async function readRecordImage(picture: StoredPicture): Promise<Result<RecordImage>> {
  const { data, coding } = picture;
  if (data.length === 0) return fail('inspector.no-image');
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const isJpeg2000 = coding === 'file' && otherFormatOf(bytes) === 'JPEG 2000';
  try {
    if (coding === 'raw') return ok(fromRaster(rawRaster(picture)));
    if (isJpeg2000) return ok(fromRaster(await decodeJpeg2000(bytes)));
    if (readableFormatOf(bytes)) return ok(await fromFile(bytes, picture.depth));
    return coding === 'fax'
      ? ok(fromRaster(await faxRaster(picture, bytes)))
      : fail('inspector.unknown-coding');
  } catch (error) {
    return refusalFrom(error, isJpeg2000 ? 'JPEG 2000' : 'ANSI/NIST');
  }
}

/** Red, green and blue, at eight bits. */
export function planesOf({ width, height, samples, channels, depth }: Raster): GreyImage[] {
  const scale = WHITE / (2 ** depth - 1);
  return [0, 1, 2].map((channel) => {
    const pixels = new Uint8Array(width * height);
    for (let i = 0; i < pixels.length; i++) pixels[i] = Math.round(samples[i * channels + channel]! * scale);
    return { width, height, pixels };
  });
}
