import type { Size } from '../../../core/fingers/box.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { encodeEf01Packet, frameEf01, PACKET } from './ef01-framer.ts';
import { decodeEf01Image } from './ef01-image.ts';
import { viewOf, withoutNoise } from './framing.ts';
import { MAX_TRANSFER_BYTES } from './limits.ts';
import type { Link } from './link.ts';
import { refusal, UNKNOWN, type Protocol, type Reader } from './protocol.ts';

const CAPTURE = [0x01];
const UPLOAD_IMAGE = [0x0a];
const VERIFY_FACTORY_PASSWORD = [0x13, 0, 0, 0, 0];
const READ_PRODUCT = [0x3c];

const CONFIRMATION = { ok: 0x00, noFinger: 0x02, captureFailed: 0x03, wrongPassword: 0x13 } as const;
const PRODUCT_BYTES = 46;

interface Product {
  readonly model: string;
  readonly serialNumber: string;
  readonly sensor: Size;
}

/** ZhianTec, Grow and Synochip modules, whose packets open with EF 01. */
export const EF01: Protocol = {
  kind: 'ef01',
  factoryBaudRate: 57_600,
  baudRates: Array.from({ length: 12 }, (_, i) => 9600 * (i + 1)),
  async probe(link) {
    const verified = await verifyPassword(link, link.limits.probe);
    return verified.ok ? ok(createReader(await readProduct(link))) : verified;
  },
};

function createReader(product: Product | undefined): Reader {
  // The module captures whatever lies on it, so the last finger must be seen to leave.
  let lifted = true;

  async function awaitNewFinger(link: Link): Promise<Result<void>> {
    for (;;) {
      const reply = await command(link, CAPTURE);
      if (!reply.ok) return reply;
      const { code } = reply.value;
      if (code === CONFIRMATION.ok && lifted) {
        lifted = false;
        return ok(undefined);
      }
      if (code === CONFIRMATION.noFinger) lifted = true;
      else if (code !== CONFIRMATION.ok && code !== CONFIRMATION.captureFailed) return refusal(code);
      const paused = await link.drain(link.limits.poll);
      if (!paused.ok) return paused;
    }
  }

  return {
    equipment: {
      make: UNKNOWN,
      model: product?.model || 'EF01',
      serialNumber: product?.serialNumber || UNKNOWN,
    },
    async capture(link) {
      const drained = await link.drain();
      if (!drained.ok) return drained;
      const verified = await verifyPassword(link);
      if (!verified.ok) return verified;
      const placed = await awaitNewFinger(link);
      if (!placed.ok) return placed;
      const bytes = await upload(link);
      return bytes.ok ? decodeEf01Image(bytes.value, product?.sensor) : bytes;
    },
  };
}

async function verifyPassword(link: Link, limit?: number): Promise<Result<void>> {
  const reply = await command(link, VERIFY_FACTORY_PASSWORD, limit);
  if (!reply.ok) return reply;
  if (reply.value.code === CONFIRMATION.wrongPassword) return fail('serial.locked');
  return reply.value.code === CONFIRMATION.ok ? ok(undefined) : refusal(reply.value.code);
}

/** Only some models know this command. */
async function readProduct(link: Link): Promise<Product | undefined> {
  const reply = await command(link, READ_PRODUCT, link.limits.probe);
  if (!reply.ok) return undefined;
  const { code, data } = reply.value;
  if (code !== CONFIRMATION.ok || data.length < PRODUCT_BYTES) return undefined;
  return {
    model: printable(data.subarray(0, 16)),
    serialNumber: printable(data.subarray(20, 28)),
    sensor: { width: viewOf(data).getUint16(38), height: viewOf(data).getUint16(40) },
  };
}

async function upload(link: Link): Promise<Result<Uint8Array>> {
  const reply = await command(link, UPLOAD_IMAGE);
  if (!reply.ok) return reply;
  if (reply.value.code !== CONFIRMATION.ok) return refusal(reply.value.code);

  const parts: Uint8Array[] = [];
  for (let total = 0; total < MAX_TRANSFER_BYTES;) {
    const packet = await link.read(withoutNoise(frameEf01));
    if (!packet.ok) return packet;
    const { kind, payload } = packet.value;
    parts.push(payload);
    total += payload.length;
    if (kind === PACKET.lastData) return ok(Buffer.concat(parts));
    if (kind !== PACKET.data) break;
  }
  return fail('serial.garbled');
}

async function command(
  link: Link,
  request: readonly number[],
  limit?: number,
): Promise<Result<{ code: number; data: Uint8Array }>> {
  await link.send(encodeEf01Packet({ kind: PACKET.command, payload: Uint8Array.from(request) }));
  const reply = await link.read(frameEf01, limit);
  if (!reply.ok) return reply;
  const { kind, payload } = reply.value;
  if (kind !== PACKET.acknowledgement) return fail('serial.garbled');
  return ok({ code: payload[0]!, data: payload.subarray(1) });
}

/** Drops padding, and any byte that could act as a separator in a packet. */
function printable(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes)
    .replace(/[^ -~]/g, '')
    .trim();
}
