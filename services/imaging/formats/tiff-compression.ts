import { inflateSync } from 'node:zlib';
import type { IFD } from 'utif2';
import type { Size } from '../../../core/fingers/box.ts';
import { damaged, unsupported } from './decoder.ts';
import type { Directory } from './tiff-directory.ts';

/** Expands one strip or tile. `capacity` is its size when whole; the last strip may be shorter. */
type Expander = (data: Buffer, capacity: number, size: Size) => Uint8Array;

const LZW = { clear: 256, end: 257, firstFree: 258, codes: 4096, maxBits: 12 } as const;

/** TIFF 6.0, section 13. A code stands for a run that is already in the output, so only its place is kept. */
function expandLzw(data: Buffer, capacity: number): Uint8Array {
  const output = new Uint8Array(capacity);
  // Code n's run starts at starts[n], and ends with the first byte of the run that followed it.
  const starts = new Uint32Array(LZW.codes + 1);
  let free: number = LZW.firstFree;
  let length = 0;
  for (let at = 0, bits = 0, held = 0; length < capacity;) {
    const codeBits = Math.min(LZW.maxBits, 32 - Math.clz32(free));
    for (; held < codeBits && at < data.length; held += 8) bits = (bits << 8) | data[at++]!;
    if (held < codeBits) break;
    held -= codeBits;
    const code = (bits >> held) & ((1 << codeBits) - 1);
    if (code === LZW.end) break;
    if (code === LZW.clear) {
      free = LZW.firstFree;
      continue;
    }
    if (code >= free) throw damaged();
    if (free <= LZW.codes) starts[free++] = length;
    if (code < LZW.clear) output[length++] = code;
    else
      for (let from = starts[code]!, last = starts[code + 1]!; from <= last;)
        output[length++] = output[from++]!;
  }
  return output.subarray(0, length);
}

/** TIFF 6.0, section 9. */
function expandPackBits(data: Buffer, capacity: number): Uint8Array {
  const output = new Uint8Array(capacity);
  let length = 0;
  for (let at = 0; at < data.length - 1 && length < capacity;) {
    const count = data.readInt8(at++);
    if (count >= 0) {
      length += data.copy(output, length, at, at + count + 1);
      at += count + 1;
    } else if (count !== -128) {
      output.fill(data[at++]!, length, length + 1 - count);
      length += 1 - count;
    }
  }
  return output.subarray(0, length);
}

const expandDeflate: Expander = (data, capacity) => inflateSync(data, { maxOutputLength: capacity });

/** The CCITT compressions of black-and-white scans are left to UTIF, which is shown each block as a page. */
export async function faxExpander(compression: number, group3Options = 0): Promise<Expander> {
  const { default: UTIF } = await import('utif2');
  return (data, _capacity, { width, height }) => {
    const tags = { t256: [width], t257: [height], t259: [compression], t292: [group3Options] };
    const page = { ...tags, t273: [0], t279: [data.length] } as unknown as IFD;
    UTIF.decodeImage(new Uint8Array(data).buffer, page);
    return page.data;
  };
}

/** By the value of the Compression tag. */
const EXPANDERS: Readonly<Record<number, Expander>> = {
  1: (data) => data,
  5: expandLzw,
  8: expandDeflate,
  32773: expandPackBits,
  32946: expandDeflate,
};

/** CCITT's modified Huffman, group 3 and group 4. */
const FAX = [2, 3, 4];

const UNREAD: Readonly<Record<number, string>> = {
  6: 'OJPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
};

export async function expanderFor({ first }: Directory): Promise<Expander> {
  const compression = first('compression') ?? 1;
  const expander = FAX.includes(compression)
    ? await faxExpander(compression, first('group3Options'))
    : EXPANDERS[compression];
  if (!expander) throw unsupported(UNREAD[compression] ?? `Compression ${compression}`);
  return expander;
}
