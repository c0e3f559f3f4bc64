// A plain reading and rewriting of WSQ files that shares nothing with the codec.

export const MARKER = {
  frame: 0xa2,
  block: 0xa3,
  filters: 0xa4,
  bins: 0xa5,
  huffman: 0xa6,
  restartInterval: 0xa7,
  comment: 0xa8,
};

export interface Segment {
  marker: number;
  body: Buffer;
  /** A block's coded data, as stored. */
  data?: Buffer;
}

export function segmentsOf(bytes: Uint8Array): Segment[] {
  const file = Buffer.from(bytes);
  const segments: Segment[] = [];
  let at = 2;
  while (file.readUint16BE(at) !== 0xffa1) {
    const marker = file[at + 1]!;
    const bodyEnd = at + 2 + file.readUint16BE(at + 2);
    const body = file.subarray(at + 4, bodyEnd);
    at = bodyEnd;
    if (marker === MARKER.block) while (file[(at = file.indexOf(0xff, at)) + 1] === 0) at++;
    segments.push({ marker, body, data: file.subarray(bodyEnd, at) });
  }
  return segments;
}

export function fileOf(segments: Segment[]): Uint8Array {
  const parts = segments.flatMap(({ marker, body, data }) => [
    Buffer.of(0xff, marker, (body.length + 2) >> 8, (body.length + 2) & 0xff),
    body,
    data ?? Buffer.of(),
  ]);
  return Buffer.concat([Buffer.of(0xff, 0xa0), ...parts, Buffer.of(0xff, 0xa1)]);
}

export const bodyOf = (segments: Segment[], marker: number) =>
  segments.find((segment) => segment.marker === marker)!.body;

export const withoutComments = (bytes: Uint8Array) =>
  fileOf(segmentsOf(bytes).filter(({ marker }) => marker !== MARKER.comment));

/** Each subband's bin width and zero-bin width, in turn. */
export function binWidthsOf(bytes: Uint8Array): number[] {
  const body = bodyOf(segmentsOf(bytes), MARKER.bins);
  return Array.from({ length: 128 }, (_, i) => body.readUint16BE(4 + 3 * i) / 10 ** body[3 + 3 * i]!);
}

/** Maps each code, with a one bit before it to fix its length, to its symbol, or to zero. */
type Codes = Uint8Array;

function readTables(body: Buffer, tables: Codes[]) {
  for (let at = 0; at < body.length;) {
    const codes = (tables[body[at]!] = new Uint8Array(2 ** 17));
    const counts = body.subarray(at + 1, at + 17);
    at += 17;
    let code = 1;
    for (const count of counts) {
      code *= 2;
      for (let i = 0; i < count; i++) codes[code++] = body[at++]!;
    }
  }
}

/** Writes into `indices`, which holds zeros, and gives the part that it filled. */
function readBlock(data: Buffer, codes: Codes, indices: Int16Array): Int16Array {
  const bytes = new Uint8Array(data.length);
  let length = 0;
  for (let i = 0; i < data.length; i++) if (i === 0 || data[i - 1] !== 0xff) bytes[length++] = data[i]!;
  let count = 0;
  let bit = 0;
  const take = (bits: number) => {
    let number = 0;
    for (; bits > 0; bits--, bit++) number = 2 * number + ((bytes[bit >> 3]! >> (7 - (bit & 7))) & 1);
    return number;
  };
  for (let code = 1; bit < 8 * length;) {
    code = 2 * code + take(1);
    const symbol = codes[code];
    if (!symbol) continue;
    code = 1;
    if (symbol > 106) indices[count++] = symbol - 180;
    else if (symbol > 100 && symbol < 105)
      indices[count++] = (symbol % 2 ? 1 : -1) * take(symbol < 103 ? 8 : 16);
    else count += symbol <= 100 ? symbol : take(symbol === 105 ? 8 : 16);
  }
  return indices.subarray(0, count);
}

/** The quantised indices of each block. */
export function blocksOf(bytes: Uint8Array): Int16Array[] {
  const segments = segmentsOf(bytes);
  const frame = bodyOf(segments, MARKER.frame);
  const tables: Codes[] = [];
  const blocks: Int16Array[] = [];
  let rest = new Int16Array(frame.readUint16BE(2) * frame.readUint16BE(4));
  for (const { marker, body, data } of segments) {
    if (marker === MARKER.huffman) readTables(body, tables);
    if (marker !== MARKER.block) continue;
    const block = readBlock(data!, tables[body[0]!]!, rest);
    blocks.push(block);
    rest = rest.subarray(block.length);
  }
  return blocks;
}

/** Those of all blocks, which lie end to end in one buffer. */
export function indicesOf(bytes: Uint8Array): Int16Array {
  const blocks = blocksOf(bytes);
  return new Int16Array(
    blocks[0]!.buffer,
    0,
    blocks.reduce((sum, { length }) => sum + length, 0),
  );
}

/** Codes 0, 10, 110 and 111. The last is all ones, and short enough for padding to look like it. */
const PLAIN_TABLE = Buffer.of(0, 1, 1, 2, ...Array<number>(13).fill(0), 1, 103, 104, 181);

function plainCode(index: number): string {
  if (index === 0) return '0';
  if (index === 1) return '111';
  return (index > 0 ? '10' : '110') + Math.abs(index).toString(2).padStart(16, '0');
}

function plainData(indices: Int16Array): number[] {
  const bytes =
    Array.from(indices, plainCode)
      .join('')
      .match(/.{1,8}/g) ?? [];
  return bytes
    .map((bits) => parseInt(bits.padEnd(8, '1'), 2))
    .flatMap((byte) => (byte === 0xff ? [byte, 0] : byte));
}

/** The same indices under a table with an all-ones code, restarting every `interval` of them if given. */
export function recoded(bytes: Uint8Array, interval = 0): Uint8Array {
  const blocks = blocksOf(bytes).map((indices) => {
    const step = interval || indices.length;
    const pieces = Array.from({ length: Math.ceil(indices.length / step) }, (_, i) => [
      ...(i > 0 ? [0xff, 0xb0 + ((i - 1) % 8)] : []),
      ...plainData(indices.slice(i * step, (i + 1) * step)),
    ]);
    return { marker: MARKER.block, body: Buffer.of(0), data: Buffer.from(pieces.flat()) };
  });
  return fileOf([
    ...segmentsOf(bytes).filter(({ marker }) => marker !== MARKER.huffman && marker !== MARKER.block),
    { marker: MARKER.huffman, body: PLAIN_TABLE },
    ...(interval
      ? [{ marker: MARKER.restartInterval, body: Buffer.of(interval >> 8, interval & 0xff) }]
      : []),
    ...blocks,
  ]);
}
