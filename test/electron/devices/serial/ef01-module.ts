import type { GreyImage } from '../../../../core/imaging/image.ts';
import { encodeEf01Packet, frameEf01 } from '../../../../electron/devices/serial/ef01-framer.ts';
import { collector, piecesOf, type Module } from './emulator.ts';

interface Options {
  readonly baudRate?: number;
  readonly packetBytes?: number;
  /** Without it, the images must be 256 x 288, 192 x 192 or 208 x 288. */
  readonly product?: { model: string; serialNumber: string; width: number; height: number };
  readonly hasPassword?: boolean;
  /** For how many more polls a finger stays after it is captured. */
  readonly lingers?: number;
}

/** Takes `fingers` from the front, one for each touch. Push more to present them later. */
export function ef01Module(fingers: GreyImage[], options: Options = {}): Module {
  const { baudRate = 57_600, packetBytes = 128, product, hasPassword, lingers = 2 } = options;
  const collect = collector(frameEf01);
  let buffer: GreyImage | undefined;
  let pollsUntilLifted = 0;

  function capture() {
    if (pollsUntilLifted > 0) return --pollsUntilLifted > 0 ? 0x00 : 0x02;
    buffer = fingers.shift();
    if (buffer) pollsUntilLifted = lingers + 1;
    return buffer ? 0x00 : 0x02;
  }

  function upload({ pixels }: GreyImage) {
    const packed = new Uint8Array(pixels.length / 2).map(
      (_, i) => (pixels[2 * i]! & 0xf0) | (pixels[2 * i + 1]! >> 4),
    );
    return piecesOf(packed, packetBytes).map((payload, i, all) =>
      encodeEf01Packet({ kind: i === all.length - 1 ? 0x08 : 0x02, payload }),
    );
  }

  function answer(command: number | undefined) {
    if (command === 0x13) return [acknowledge(hasPassword ? 0x13 : 0x00)];
    if (command === 0x01) return [acknowledge(capture())];
    if (command === 0x0a) return buffer ? [acknowledge(0x00), ...upload(buffer)] : [acknowledge(0x15)];
    if (command !== 0x3c || !product) return [acknowledge(0x01)];
    const information = Buffer.alloc(46);
    information.write(product.model, 0, 16);
    information.write(product.serialNumber, 20, 8);
    information.writeUInt16BE(product.width, 38);
    information.writeUInt16BE(product.height, 40);
    return [acknowledge(0x00, ...information)];
  }

  return { baudRate, hear: (bytes) => collect(bytes).flatMap(({ payload }) => answer(payload[0])) };
}

const acknowledge = (...payload: number[]) =>
  encodeEf01Packet({ kind: 0x07, payload: Uint8Array.from(payload) });
