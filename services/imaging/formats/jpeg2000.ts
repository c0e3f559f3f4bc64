import { createRequire } from 'node:module';
import { checkSize, damaged, take, unsupported } from './decoder.ts';
import type { Raster } from './samples.ts';

interface J2kDecoder {
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  getDecodedBuffer(): Uint8Array;
}

type OpenJpeg = (
  output: Record<'print' | 'printErr', () => void>,
) => Promise<{ J2KDecoder: new () => J2kDecoder }>;

/** SOC, then SIZ (ISO 15444-1, A.5.1). */
const CODESTREAM = Buffer.from('ff4fff51', 'hex');
const SIGNED = 0x80;

function readHeader(bytes: Buffer): Omit<Raster, 'samples'> {
  const start = bytes.indexOf(CODESTREAM);
  if (start < 0) throw damaged();
  const siz = take(bytes, start, 43);
  const size = {
    width: siz.readUInt32BE(8) - siz.readUInt32BE(16),
    height: siz.readUInt32BE(12) - siz.readUInt32BE(20),
  };
  checkSize(size);
  const [channels, depth] = [siz.readUInt16BE(40), (siz[42]! & ~SIGNED) + 1];
  if (siz[42]! & SIGNED || depth > 16 || ![1, 3].includes(channels))
    throw unsupported(`${channels} × ${depth} bits`);
  return { ...size, channels, depth };
}

/** Reads a JP2 file or a bare codestream. */
export async function decodeJpeg2000(bytes: Buffer): Promise<Raster> {
  const header = readHeader(bytes);
  // An instance for each image, since WebAssembly memory never shrinks and a fault leaves it unusable.
  const start = createRequire(import.meta.url)('@cornerstonejs/codec-openjpeg/decodewasmjs') as OpenJpeg;
  const { J2KDecoder } = await start({ print: () => undefined, printErr: () => undefined });
  const decoder = new J2KDecoder();
  decoder.getEncodedBuffer(bytes.length).set(bytes);
  decoder.decode();
  const decoded = new Uint8Array(decoder.getDecodedBuffer());
  const samples = header.depth > 8 ? new Uint16Array(decoded.buffer) : decoded;
  if (samples.length !== header.width * header.height * header.channels) throw damaged();
  return { ...header, samples };
}
