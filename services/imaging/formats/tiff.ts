import type { GreyImage } from '../../../core/imaging/image.ts';
import { problem } from '../../../core/result.ts';
import { checkSize, damaged, Refusal, unsupported, type StoredImage } from './decoder.ts';
import { fromPalette, luma, toGrey, type ColourModel, type Samples } from './samples.ts';
import { assembleBlocks, losslessReader, type TiffLayout } from './tiff-blocks.ts';
import { metadataOf, readDirectory, type Directory } from './tiff-directory.ts';

const JPEG = 7;
const BLACK_IS_ZERO = 1;
const RGB = 2;
const PALETTE = 3;
const UNSIGNED = 1;
/** CMYK and alpha. */
const MAX_CHANNELS = 5;

/** By the values of the PhotometricInterpretation and ExtraSamples tags. */
const COLOUR_MODELS: Readonly<Record<number, ColourModel>> = {
  0: 'white-is-zero',
  1: 'grey',
  2: 'rgb',
  5: 'cmyk',
};
const ALPHA_KINDS: Readonly<Record<number, 'premultiplied' | 'straight'>> = {
  1: 'premultiplied',
  2: 'straight',
};

function layoutOf({ first }: Directory): TiffLayout {
  const size = { width: first('width') ?? 0, height: first('height') ?? 0 };
  checkSize(size);
  const [depth = 1, channels = 1, format = UNSIGNED] = [
    first('bitsPerSample'),
    first('samplesPerPixel'),
    first('sampleFormat'),
  ];
  if (depth < 1 || channels < 1) throw damaged();
  if (depth > 16 || format !== UNSIGNED) throw new Refusal(problem('image.unsupported-samples'));
  if (channels > MAX_CHANNELS) throw unsupported(`SamplesPerPixel ${channels}`);
  return { ...size, depth, channels };
}

function paletteGreys({ all }: Directory): number[] {
  const map = all('colourMap');
  const count = map.length / 3;
  if (count < 1) throw damaged();
  // The map should be 16-bit, but some writers store 8.
  const scale = map.some((value) => value > 0xff) ? 0xff / 0xffff : 1;
  return map
    .slice(0, count)
    .map((red, index) => luma(red, map[count + index]!, map[2 * count + index]!) * scale);
}

function interpret(samples: Samples, directory: Directory, layout: TiffLayout): GreyImage {
  const { channels, depth } = layout;
  const photometric = directory.first('photometric') ?? (channels < 3 ? BLACK_IS_ZERO : RGB);
  const raster = {
    ...layout,
    samples,
    full: 2 ** depth - 1,
    alpha: ALPHA_KINDS[directory.first('extraSamples') ?? 0],
  };
  if (photometric === PALETTE) {
    const greys = paletteGreys(directory);
    if (channels === 1) return fromPalette(layout, samples, greys);
    for (let at = 0; at < samples.length; at += channels) {
      samples[at] = Math.round(((greys[samples[at]!] ?? 0) * raster.full) / 0xff);
    }
    return toGrey({ ...raster, colour: 'grey' });
  }
  const colour = COLOUR_MODELS[photometric];
  if (!colour) throw unsupported(`PhotometricInterpretation ${photometric}`);
  return toGrey({ ...raster, colour });
}

async function readPixels(bytes: Buffer, directory: Directory): Promise<GreyImage> {
  const layout = layoutOf(directory);
  if (directory.first('compression') === JPEG) {
    const { readJpegBlocks } = await import('./tiff-jpeg.ts');
    return readJpegBlocks(bytes, directory, layout);
  }
  const samples = assembleBlocks(bytes, directory, layout, await losslessReader(directory, layout.depth));
  return interpret(samples, directory, layout);
}

/** Reads the first page. */
export async function decode(bytes: Buffer): Promise<StoredImage> {
  const directory = readDirectory(bytes);
  return { image: await readPixels(bytes, directory), ...metadataOf(directory) };
}
