import { INCOMPLETE, sumOf, viewOf, type Framed } from './framing.ts';

export interface SfmPacket {
  readonly command: number;
  readonly param: number;
  readonly size: number;
  /** In a reply, the result. */
  readonly flag: number;
}

const START = 0x40;
/** It also occurs inside fields and pixels, so packets are framed by their length. */
export const SFM_END = 0x0a;
const PACKET_BYTES = 13;
const OFFSET = { command: 1, param: 2, size: 6, flag: 10, checksum: 11, end: 12 } as const;

export function encodeSfmPacket({ command, param, size, flag }: SfmPacket): Uint8Array {
  const bytes = new Uint8Array(PACKET_BYTES);
  bytes.set([START, command]);
  viewOf(bytes).setUint32(OFFSET.param, param, true);
  viewOf(bytes).setUint32(OFFSET.size, size, true);
  bytes[OFFSET.flag] = flag;
  bytes[OFFSET.checksum] = checksum(bytes);
  bytes[OFFSET.end] = SFM_END;
  return bytes;
}

export function frameSfm(bytes: Uint8Array): Framed<SfmPacket> {
  if (bytes.length > 0 && bytes[0] !== START) return { kind: 'noise', length: 1 };
  if (bytes.length < PACKET_BYTES) return INCOMPLETE;
  if (bytes[OFFSET.end] !== SFM_END || bytes[OFFSET.checksum] !== checksum(bytes)) {
    return { kind: 'corrupt', length: 1 };
  }
  const frame = {
    command: bytes[OFFSET.command]!,
    param: viewOf(bytes).getUint32(OFFSET.param, true),
    size: viewOf(bytes).getUint32(OFFSET.size, true),
    flag: bytes[OFFSET.flag]!,
  };
  return { kind: 'frame', length: PACKET_BYTES, frame };
}

function checksum(bytes: Uint8Array): number {
  return sumOf(bytes.subarray(0, OFFSET.checksum)) & 0xff;
}
