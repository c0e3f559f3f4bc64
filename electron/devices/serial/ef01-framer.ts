import { INCOMPLETE, sumOf, viewOf, type Framed } from './framing.ts';

export const PACKET = { command: 0x01, data: 0x02, acknowledgement: 0x07, lastData: 0x08 } as const;

interface Ef01Packet {
  readonly kind: number;
  readonly payload: Uint8Array;
}

/** The start code, then the factory address. */
const OPENING = [0xef, 0x01, 0xff, 0xff, 0xff, 0xff] as const;
const KIND_OFFSET = 6;
const LENGTH_OFFSET = 7;
const HEADER_BYTES = 9;
const CHECKSUM_BYTES = 2;
/** The largest packet size that a module can be set to. */
const MAX_PAYLOAD_BYTES = 256;

export function encodeEf01Packet({ kind, payload }: Ef01Packet): Uint8Array {
  const end = HEADER_BYTES + payload.length;
  const bytes = new Uint8Array(end + CHECKSUM_BYTES);
  bytes.set([...OPENING, kind]);
  bytes.set(payload, HEADER_BYTES);
  viewOf(bytes).setUint16(LENGTH_OFFSET, payload.length + CHECKSUM_BYTES);
  viewOf(bytes).setUint16(end, checksum(bytes, end));
  return bytes;
}

export function frameEf01(bytes: Uint8Array): Framed<Ef01Packet> {
  if (OPENING.some((byte, i) => i < bytes.length && bytes[i] !== byte)) return { kind: 'noise', length: 1 };
  if (bytes.length < HEADER_BYTES) return INCOMPLETE;

  const payloadBytes = viewOf(bytes).getUint16(LENGTH_OFFSET) - CHECKSUM_BYTES;
  if (payloadBytes < 1 || payloadBytes > MAX_PAYLOAD_BYTES) return { kind: 'corrupt', length: 1 };
  const end = HEADER_BYTES + payloadBytes;
  if (bytes.length < end + CHECKSUM_BYTES) return INCOMPLETE;
  if (viewOf(bytes).getUint16(end) !== checksum(bytes, end)) return { kind: 'corrupt', length: 1 };

  const frame = { kind: bytes[KIND_OFFSET]!, payload: Uint8Array.from(bytes.subarray(HEADER_BYTES, end)) };
  return { kind: 'frame', length: end + CHECKSUM_BYTES, frame };
}

function checksum(bytes: Uint8Array, end: number): number {
  return sumOf(bytes.subarray(KIND_OFFSET, end)) & 0xffff;
}
