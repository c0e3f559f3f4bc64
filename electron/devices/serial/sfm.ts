import { fail, ok, type Result } from '../../../core/result.ts';
import type { Frame } from '../scanner.ts';
import { sumOf, viewOf, type Framer } from './framing.ts';
import { MAX_TRANSFER_BYTES } from './limits.ts';
import type { Link } from './link.ts';
import { refusal, UNKNOWN, type Protocol } from './protocol.ts';
import { encodeSfmPacket, frameSfm, SFM_END, type SfmPacket } from './sfm-framer.ts';
import { decodeSfmImage } from './sfm-image.ts';

type Request = Pick<SfmPacket, 'command'> & Partial<SfmPacket>;

const RESULT = {
  ok: 0x61,
  fingerScanned: 0x62,
  scanFailed: 0x63,
  tryAgain: 0x6b,
  timeout: 0x6c,
  unsupported: 0x75,
  dataOk: 0x83,
  locked: 0xa1,
  fakeFinger: 0xb0,
} as const;
const NO_FINGER_YET: readonly number[] = [RESULT.scanFailed, RESULT.tryAgain, RESULT.timeout];

const STATUS = { command: 0x04 };
const CANCEL = { command: 0x60 };
const READ_SERIAL_NUMBER = { command: 0x03, flag: 0x6f };
/** The factory format is one bit a pixel. Like the next setting, this lasts until power-off. */
const SELECT_GREY = { command: 0x01, flag: 0x6c, size: 0x30 };
/** A module that gives up every 5 s can be told from one that has died. */
const SELECT_SCAN_TIMEOUT = { command: 0x01, flag: 0x62, size: 0x35 };
const SCAN_WHOLE = { command: 0x15 };
const SCAN_IN_CHUNKS = { command: 0x83, size: 4096 };
const ACCEPT_CHUNK = { command: SCAN_IN_CHUNKS.command, flag: RESULT.dataOk };
const CHUNK_SUM_BYTES = 4;

/** Suprema's UniFinger protocol. */
export const SFM: Protocol = {
  kind: 'suprema-sfm',
  factoryBaudRate: 115_200,
  baudRates: [9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600],
  async probe(link) {
    const status = await ask(link, STATUS, link.limits.probe);
    if (!status.ok) return status;
    // A line that merely echoes gives back a well-formed packet too, but with no result in it.
    if (status.value.flag === 0) return fail('serial.garbled');
    const serial = await ask(link, READ_SERIAL_NUMBER);
    const serialNumber = serial.ok && serial.value.flag === RESULT.ok ? String(serial.value.size) : UNKNOWN;
    return ok({ equipment: { make: 'Suprema', model: 'SFM', serialNumber }, capture });
  },
};

async function capture(link: Link): Promise<Result<Frame>> {
  const prepared = await prepare(link);
  if (!prepared.ok) return prepared;
  const bytes = await scan(link);
  if (bytes.ok) return decodeSfmImage(bytes.value);
  await link.send(encode(CANCEL));
  return bytes;
}

/** Ends whatever the module was doing. The replies to a cancellation come in no documented order. */
async function prepare(link: Link): Promise<Result<void>> {
  await link.send(encode(CANCEL));
  const drained = await link.drain();
  if (!drained.ok) return drained;
  for (const request of [STATUS, SELECT_GREY, SELECT_SCAN_TIMEOUT]) {
    const reply = await ask(link, request);
    if (!reply.ok) return reply;
    if (reply.value.flag !== RESULT.ok) return failure(reply.value.flag);
  }
  return ok(undefined);
}

/** Chunks are preferred because only they carry a checksum over the pixels. */
async function scan(link: Link): Promise<Result<Uint8Array>> {
  let reply = await awaitFinger(link, SCAN_IN_CHUNKS);
  if (reply.ok && reply.value.flag === RESULT.unsupported) reply = await awaitFinger(link, SCAN_WHOLE);
  if (!reply.ok) return reply;
  const { command, flag, size } = reply.value;
  if (flag !== RESULT.ok) return failure(flag);
  if (size > MAX_TRANSFER_BYTES) return fail('serial.unknown-size', { bytes: size });
  return command === SCAN_WHOLE.command ? receiveWhole(link, size) : receiveChunks(link, size);
}

async function awaitFinger(link: Link, request: Request): Promise<Result<SfmPacket>> {
  for (;;) {
    let reply = await ask(link, request, link.limits.scan);
    if (reply.ok && reply.value.flag === RESULT.fingerScanned) {
      reply = await link.read(replyTo(request), link.limits.scan);
    }
    if (!reply.ok || !NO_FINGER_YET.includes(reply.value.flag)) return reply;
  }
}

async function receiveWhole(link: Link, total: number): Promise<Result<Uint8Array>> {
  const bytes = await link.readBytes(total + 1);
  if (!bytes.ok) return bytes;
  return bytes.value[total] === SFM_END ? ok(bytes.value.subarray(0, total)) : fail('serial.garbled');
}

async function receiveChunks(link: Link, total: number): Promise<Result<Uint8Array>> {
  const all = new Uint8Array(total);
  for (let index = 0, offset = 0; offset < total; index++) {
    const header = await link.read(frameSfm);
    if (!header.ok) return header;
    const { param, size } = header.value;
    if (param >>> 16 !== index || size === 0 || offset + size > total) return fail('serial.garbled');

    const body = await link.readBytes(size + CHUNK_SUM_BYTES);
    if (!body.ok) return body;
    const chunk = body.value.subarray(0, size);
    if (sumOf(chunk) !== viewOf(body.value).getUint32(size, true)) return fail('serial.garbled');
    all.set(chunk, offset);
    offset += size;
    await link.send(encode(ACCEPT_CHUNK));
  }
  return ok(all);
}

async function ask(link: Link, request: Request, limit?: number): Promise<Result<SfmPacket>> {
  await link.send(encode(request));
  return link.read(replyTo(request), limit);
}

/** Passes over late replies to earlier commands. */
function replyTo({ command }: Request): Framer<SfmPacket> {
  return (bytes) => {
    const framed = frameSfm(bytes);
    const late = framed.kind === 'frame' && framed.frame.command !== command;
    return late ? { kind: 'noise', length: framed.length } : framed;
  };
}

function encode(request: Request): Uint8Array {
  return encodeSfmPacket({ param: 0, size: 0, flag: 0, ...request });
}

function failure(result: number): Result<never> {
  if (result === RESULT.locked) return fail('serial.locked');
  return result === RESULT.fakeFinger ? fail('serial.not-live') : refusal(result);
}
