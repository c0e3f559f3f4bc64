// Framers always make progress, accept only what was really sent, and do not care how bytes are split.
// Image decoders give a whole image or refuse.

import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Result } from '../../core/result.ts';
import type { Frame } from '../../electron/devices/scanner.ts';
import { encodeEf01Packet, frameEf01 } from '../../electron/devices/serial/ef01-framer.ts';
import { decodeEf01Image } from '../../electron/devices/serial/ef01-image.ts';
import type { Framer } from '../../electron/devices/serial/framing.ts';
import { encodeSfmPacket, frameSfm } from '../../electron/devices/serial/sfm-framer.ts';
import { decodeSfmImage } from '../../electron/devices/serial/sfm-image.ts';
import { damaged, joined } from './damage.ts';

const byte = fc.nat(0xff);
const word = fc.oneof(fc.nat(6), fc.integer({ min: 0, max: 0xffff_ffff }));
const patch = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc
    .constantFrom([0xef, 0x01, 0xff, 0xff, 0xff, 0xff], [0x40], [0x0a])
    .map((bytes) => Uint8Array.from(bytes)),
);

/** The frames in a stream that arrives `step` bytes at a time. */
function framesIn<T>(stream: Uint8Array, step: number, framer: Framer<T>, encode: (frame: T) => Uint8Array) {
  const frames: T[] = [];
  for (let start = 0, end = 0; ;) {
    const received = stream.subarray(start, end);
    const framed = framer(received);
    if (framed.kind === 'incomplete') {
      if (end >= stream.length) return frames;
      end += step;
      continue;
    }
    assert.ok(framed.length >= 1 && framed.length <= received.length);
    if (framed.kind === 'frame') {
      assert.deepEqual(encode(framed.frame), received.subarray(0, framed.length));
      frames.push(framed.frame);
    }
    start += framed.length;
  }
}

/** Each case is the check to run, with its input alongside for the report. */
function framing<T>(packet: fc.Arbitrary<T>, framer: Framer<T>, encode: (frame: T) => Uint8Array) {
  return fc.array(packet, { maxLength: 4 }).chain((sent) => {
    const clean = joined(sent.map(encode));
    return fc
      .tuple(damaged(fc.constant(clean), patch), fc.integer({ min: 1, max: 40 }))
      .map(([noisy, step]) => ({
        input: { clean, noisy, step },
        check() {
          assert.deepEqual(framesIn(clean, step, framer, encode), sent);
          assert.deepEqual(framesIn(noisy, step, framer, encode), framesIn(noisy, Infinity, framer, encode));
        },
      }));
  });
}

function decoding<T>(inputs: fc.Arbitrary<T>, decode: (input: T) => Result<Frame>) {
  return inputs.map((input) => ({
    input,
    check() {
      const frame = decode(input);
      if (!frame.ok) return assert.match(frame.error.code, /^serial\./);
      const { width, height, pixels } = frame.value.image;
      assert.ok(pixels.length > 0);
      assert.equal(pixels.length, width * height);
    },
  }));
}

const payload = fc.uint8Array({ minLength: 1, maxLength: 256, size: 'max' });
const ef01Packet = fc.tuple(byte, payload).map(([kind, bytes]) => ({ kind, payload: bytes }));
const sfmPacket = fc
  .tuple(byte, word, word, byte)
  .map(([command, param, size, flag]) => ({ command, param, size, flag }));

const side = fc.oneof(fc.nat(6), fc.nat(0xffff));
const ef01Upload = fc.record({
  bytes: fc.uint8Array(),
  stated: fc.option(fc.record({ width: side, height: side }), { nil: undefined }),
});

const sfmUpload = fc
  .tuple(word, word, fc.uint8Array({ maxLength: 40, size: 'max' }))
  .map(([width, height, pixels]) => {
    const header = Buffer.alloc(28);
    header.writeUInt32LE(width, 0);
    header.writeUInt32LE(height, 4);
    return joined([header, pixels]);
  });

export const property = fc.property(
  fc.oneof(
    framing(ef01Packet, frameEf01, encodeEf01Packet),
    framing(sfmPacket, frameSfm, encodeSfmPacket),
    decoding(ef01Upload, ({ bytes, stated }) => decodeEf01Image(bytes, stated)),
    decoding(damaged(sfmUpload, patch, 1), decodeSfmImage),
  ),
  (trial) => trial.check(),
);
