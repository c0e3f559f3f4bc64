import { WHITE, type GreyImage } from '../../../core/imaging/image.ts';
import { damaged, unsupported } from './decoder.ts';
import { decodeJpegPixels } from './jpeg.ts';
import { toGrey } from './samples.ts';
import { assembleBlocks, SEPARATE_PLANES, type TiffLayout } from './tiff-blocks.ts';
import type { Directory } from './tiff-directory.ts';

const WHITE_IS_ZERO = 0;
const RGB = 2;
const MARKER_LENGTH = 2;

/** Each block is a JPEG stream, whose tables may be stored once for all (TIFF Technical Note 2). */
export function readJpegBlocks(bytes: Buffer, directory: Directory, layout: TiffLayout): GreyImage {
  const photometric = directory.first('photometric');
  const tables = Buffer.from(directory.all('jpegTables')).subarray(MARKER_LENGTH, -MARKER_LENGTH);
  const isPlanar = layout.channels > 1 && directory.first('planarConfiguration') === SEPARATE_PLANES;
  if (isPlanar || ![1, 3].includes(layout.channels))
    throw unsupported(`JPEG, SamplesPerPixel ${layout.channels}`);

  const grey = { ...layout, depth: 8, channels: 1 };
  const samples = assembleBlocks(bytes, directory, grey, ({ data, width }, rows) => {
    const stream = Buffer.concat([data.subarray(0, MARKER_LENGTH), tables, data.subarray(MARKER_LENGTH)]);
    const block = decodeJpegPixels(stream, photometric === RGB);
    if (block.width !== width || block.height < rows) throw damaged();
    return block.pixels;
  });
  return toGrey({
    ...grey,
    samples,
    full: WHITE,
    colour: photometric === WHITE_IS_ZERO ? 'white-is-zero' : 'grey',
  });
}
