import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeEf01Packet, frameEf01 } from '../../../../electron/devices/serial/ef01-framer.ts';
import { decodeEf01Image } from '../../../../electron/devices/serial/ef01-image.ts';
import type { Framer } from '../../../../electron/devices/serial/framing.ts';
import { encodeSfmPacket, frameSfm } from '../../../../electron/devices/serial/sfm-framer.ts';
import { decodeSfmImage } from '../../../../electron/devices/serial/sfm-image.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { collector, piecesOf } from './emulator.ts';
import { hex } from './rig.ts';

const byte = fc.nat(255);
const word = fc.nat().map((half) => half * 2);

function framesAnyStream<T>(packet: fc.Arbitrary<T>, encode: (packet: T) => Uint8Array, framer: Framer<T>) {
  it('finds the same packets however they are split, after a boot byte', () => {
    fc.assert(
      fc.property(fc.array(packet), fc.integer({ min: 1, max: 40 }), (packets, size) => {
        const stream = Buffer.concat([hex('55'), ...packets.map(encode)]);
        expect(piecesOf(stream, size).flatMap(collector(framer))).toEqual(packets);
      }),
    );
  });

  it('accepts no packet with a flipped bit, and finds its way back to good ones', () => {
    fc.assert(
      fc.property(packet, fc.nat(), fc.nat(7), (sent, place, bit) => {
        const good = encode(sent);
        const bad = good.map((value, i) => (i === place % good.length ? value ^ (1 << bit) : value));
        expect(framer(bad).kind).not.toBe('frame');
        expect(collector(framer)(Buffer.concat([bad, ...Array(30).fill(good)])).at(-1)).toEqual(sent);
      }),
    );
  });
}

describe('EF01', () => {
  it.each([
    ['EF01 FFFFFFFF 01 0007 1300000000 001B', 0x01, '1300000000'],
    ['EF01 FFFFFFFF 07 0003 02 000C', 0x07, '02'],
    ['EF01 FFFFFFFF 01 0003 0A 000E', 0x01, '0A'],
    [
      'EF01 FFFFFFFF 07 0013 00000C2EC800640003FFFFFFFF00020006 0587',
      0x07,
      '00000C2EC800640003FFFFFFFF00020006',
    ],
  ])('reads and writes the documented %s', (trace, kind, payload) => {
    const packet = { kind, payload: Uint8Array.from(hex(payload)) };
    expect(collector(frameEf01)(hex(trace))).toEqual([packet]);
    expect(Buffer.from(encodeEf01Packet(packet))).toEqual(hex(trace));
  });

  framesAnyStream(
    fc.record(
      { kind: byte, payload: fc.uint8Array({ minLength: 1, maxLength: 256 }) },
      { noNullPrototype: true },
    ),
    encodeEf01Packet,
    frameEf01,
  );

  it('does not wait for a payload longer than any module sends', () => {
    expect(frameEf01(hex('EF01 FFFFFFFF 02 0103')).kind).toBe('corrupt');
  });

  it('takes the left pixel from the high half of a byte', () => {
    const { image } = valueOf(decodeEf01Image(hex('F0 1A'), { width: 2, height: 2 }));
    expect([...image.pixels]).toEqual([255, 0, 17, 170]);
  });

  it.each([
    [36_864, 256, 288, 500],
    [18_432, 192, 192, 508],
    [29_952, 208, 288, 508],
  ])('knows %i bytes as %i x %i at %i ppi', (bytes, width, height, ppi) => {
    expect(valueOf(decodeEf01Image(new Uint8Array(bytes)))).toMatchObject({ image: { width, height }, ppi });
  });

  it('does not guess at another size', () => {
    expect(errorOf(decodeEf01Image(new Uint8Array(36_736))).code).toBe('serial.unknown-size');
  });
});

describe('SFM', () => {
  it.each([
    ['40 04 00000000 00000000 00 44 0A', { command: 0x04, param: 0, size: 0, flag: 0 }],
    ['40 04 30000000 00000000 61 D5 0A', { command: 0x04, param: 0x30, size: 0, flag: 0x61 }],
    ['40 83 00000000 00100000 00 D3 0A', { command: 0x83, param: 0, size: 4096, flag: 0 }],
  ])('reads and writes the documented %s', (trace, packet) => {
    expect(collector(frameSfm)(hex(trace))).toEqual([packet]);
    expect(Buffer.from(encodeSfmPacket(packet))).toEqual(hex(trace));
  });

  framesAnyStream(
    fc.record({ command: byte, param: word, size: word, flag: byte }, { noNullPrototype: true }),
    encodeSfmPacket,
    frameSfm,
  );

  it.each([
    ['one bit a pixel', '02000000 01000000 00000000 00000000 01000000', 'serial.not-grey'],
    ['encryption', '02000000 01000000 00000000 01000000 00000000', 'serial.not-grey'],
    ['too few pixels', 'FFFFFFFF FFFFFFFF 00000000 00000000 00000000', 'serial.garbled'],
    ['no width', '00000000 01000000 00000000 00000000 00000000', 'serial.garbled'],
    ['half a header', '', 'serial.garbled'],
  ])('refuses an image with %s', (_, header, code) => {
    expect(errorOf(decodeSfmImage(hex(`${header} 02000000 00000000 0A40`))).code).toBe(code);
  });
});
