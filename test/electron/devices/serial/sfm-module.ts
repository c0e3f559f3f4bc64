import type { GreyImage } from '../../../../core/imaging/image.ts';
import { encodeSfmPacket, frameSfm, type SfmPacket } from '../../../../electron/devices/serial/sfm-framer.ts';
import { collector, piecesOf, type Module } from './emulator.ts';

interface Options {
  readonly baudRate?: number;
  readonly serialNumber?: number;
  /** Whether it knows SIX as well as SI. */
  readonly chunks?: boolean;
  /** Results with which the first scans end. */
  readonly scanResults?: number[];
}

/** Takes `fingers` from the front, one for each scan. With none left, a scan times out at once. */
export function sfmModule(fingers: GreyImage[], options: Options = {}): Module {
  const { baudRate = 115_200, serialNumber = 1_234_567, chunks = true, scanResults = [] } = options;
  const collect = collector(frameSfm);
  const parameters = new Map([
    [0x6c, 0x31],
    [0x6f, serialNumber],
  ]);
  let unsentChunks: Uint8Array[] = [];

  function scan({ command, size }: SfmPacket) {
    if (command === 0x83 && !chunks) return [reply(command, 0x75)];
    const result = scanResults.shift();
    const finger = result ? undefined : fingers.shift();
    if (!finger) return [reply(command, result ?? 0x6c)];

    const { width, height, pixels } = finger;
    const format = parameters.get(0x6c)! - 0x30;
    const image = Buffer.concat([integers(width, height, 0, 0, format, pixels.length, 0), pixels]);
    const opening = [reply(command, 0x62), reply(command, 0x61, image.length)];
    if (command === 0x15) return [...opening, image, Uint8Array.of(0x0a)];
    unsentChunks = piecesOf(image, size).map((chunk, index, all) =>
      Buffer.concat([
        reply(command, 0, chunk.length, (index << 16) | all.length),
        chunk,
        integers(chunk.reduce((sum, byte) => sum + byte, 0)),
      ]),
    );
    return [...opening, ...unsentChunks.splice(0, 1)];
  }

  function answer(request: SfmPacket) {
    const { command, flag, size } = request;
    if (command === 0x83 && flag === 0x83) return unsentChunks.splice(0, 1);
    if (command === 0x60) unsentChunks = [];
    if (unsentChunks.length > 0) return [reply(command, 0x80)];
    if (command === 0x83 || command === 0x15) return scan(request);
    if (command === 0x04) return [reply(command, 0x61, 0, 0x30)];
    if (command === 0x03) return [reply(command, 0x61, parameters.get(flag))];
    if (command === 0x01) parameters.set(flag, size);
    return [reply(command, command === 0x01 || command === 0x60 ? 0x61 : 0x75)];
  }

  return { baudRate, hear: (bytes) => collect(bytes).flatMap(answer) };
}

const reply = (command: number, flag: number, size = 0, param = 0) =>
  encodeSfmPacket({ command, flag, size, param });

function integers(...values: number[]) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => bytes.writeUInt32LE(value, 4 * i));
  return bytes;
}
