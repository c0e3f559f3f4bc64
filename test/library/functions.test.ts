import { describe, expect, it } from 'vitest';
import { profilesWith } from '../../core/profiles/index.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import {
  compareFingers,
  decodeWsq,
  encodeWsq,
  readImage,
  scoreFinger,
  segmentFlat,
} from '../../library/imaging.ts';
import { detectProfile, PROFILES, readPacket, validatePacket, writePacket } from '../../library/index.ts';
import { bytesOf, header, latin1Of, tagged, withType2 } from '../core/nist/files.ts';
import { errorOf, valueOf } from '../support/results.ts';

const read = (file: string) => valueOf(readPacket(bytesOf(file)));

describe('the library', () => {
  it('offers every profile', () => {
    expect(PROFILES.toSorted()).toEqual(
      profilesWith(NO_UPDATES)
        .map(({ id }) => id)
        .toSorted(),
    );
  });

  it('corrects 1.003 unless told to keep it', () => {
    const wrong = header('1|7') + tagged('2.001', ['2.002:00']);
    expect(latin1Of(valueOf(writePacket(read(wrong))))).toBe(withType2());
    expect(latin1Of(valueOf(writePacket(read(wrong), { keepContents: true })))).toBe(wrong);
  });

  it('validates under a named profile when none is detected', () => {
    const packet = read(withType2());
    expect(errorOf(validatePacket(packet)).code).toBe('library.no-profile');
    const { valid, findings } = valueOf(validatePacket(packet, { profile: 'rcmp' }));
    expect(valid).toBe(false);
    expect(findings).toContainEqual(expect.objectContaining({ severity: 'error', tag: '1.009' }));
  });

  it('names the slips of a caller without type checking', async () => {
    const loose = (value: unknown) => value as never;
    const codeOf = (result: object) => (result as { error?: { code: string } }).error?.code;
    for (const open of [readPacket, readImage, decodeWsq])
      expect(codeOf(await open(loose('a.nist')))).toBe('library.not-bytes');

    const notUnwrapped = loose(readPacket(bytesOf(withType2())));
    for (const use of [writePacket, validatePacket])
      expect(codeOf(use(notUnwrapped))).toBe('library.not-a-packet');
    expect(detectProfile(notUnwrapped)).toBeUndefined();
    expect(codeOf(writePacket(loose({ records: [{ type: '1', fields: [] }] })))).toBe('library.not-a-record');
    for (const value of ['0500', ['0500'], [[500]]]) {
      const written = writePacket(loose({ records: [{ type: 1, fields: [{ number: 2, value }] }] }));
      expect(errorOf(written).message).toContain('records[0].fields[0]');
    }

    const image = { width: 300, height: 300, pixels: new Uint8Array(90_000) };
    expect(codeOf(await scoreFinger(loose(undefined)))).toBe('library.not-an-image');
    expect(codeOf(await segmentFlat(image, loose(undefined)))).toBe('library.not-a-choice');
    for (const ratio of [0, NaN, 'high']) expect((await encodeWsq(image, loose({ ratio }))).ok).toBe(false);
  });

  it('refuses pixels that do not fill their image, and a finger that does not exist', async () => {
    const short = { width: 300, height: 300, pixels: new Uint8Array(10) };
    const whole = { ...short, pixels: new Uint8Array(90_000) };
    const calls = [
      encodeWsq(short),
      scoreFinger(short),
      compareFingers(whole, short),
      segmentFlat(short, { position: 13 }),
    ];
    for (const call of calls) expect(await call).toMatchObject({ error: { code: 'library.not-an-image' } });
    expect(errorOf(await segmentFlat(whole, { position: 13, missing: [11] })).message).toContain('[11]');
  });
});
