import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  PIECE_BYTES,
  piecesOf,
  readContainer,
  writeContainer,
  type Piece,
} from '../../../../../services/backup/container.ts';
import { HEADER_BYTES, passwordLock } from '../../../../../services/backup/header.ts';
import { errorOf, valueOf } from '../../../../support/results.ts';
import { scratchFolder } from '../../../../support/scratch.ts';

const password = 'clé de la rivière 12';
const lock = await passwordLock(password, 4);
const piece = (place: string) => ({ relativePath: place, bytes: Buffer.from('ridges') });

async function written(pieces: Iterable<Piece>, folder = scratchFolder(), signal?: AbortSignal) {
  const path = join(folder, 'whole');
  const outcome = await writeContainer(
    'backup',
    { path, partial: join(folder, 'partial') },
    lock,
    pieces,
    signal,
  );
  return { path, outcome };
}

test('a file of several pieces comes back, however its password was composed', async () => {
  const bytes = randomBytes(2 * PIECE_BYTES + 1);
  const { path } = await written(piecesOf('a/b', bytes));
  const parts: Uint8Array[] = [];
  valueOf(
    await readContainer(
      'backup',
      path,
      { password: password.normalize('NFD') },
      (each) => void parts.push(each.bytes),
    ),
  );
  expect(Buffer.concat(parts).equals(bytes)).toBe(true);
});

test('every changed byte, every cut, an addition and a swap are refused, and never as a wrong password', async () => {
  const { path } = await written([piece('a'), piece('b')]);
  const whole = readFileSync(path);
  const refusal = async (bytes: Uint8Array) => {
    writeFileSync(path, bytes);
    return errorOf(await readContainer('backup', path, { password })).code;
  };
  for (let at = 0; at < whole.length; at++) {
    expect(await refusal(whole.map((byte, i) => (i === at ? byte ^ 1 : byte)))).not.toMatch(/wrong-key/);
    expect(await refusal(whole.subarray(0, at))).toBe(at < 8 ? 'backup.backup.other-file' : 'backup.cut-off');
  }
  expect(await refusal(Buffer.concat([whole, Buffer.of(0)]))).toBe('backup.damaged');
  const frame = 4 + whole.readUInt32BE(HEADER_BYTES);
  const [first, second, end] = [HEADER_BYTES, HEADER_BYTES + frame, HEADER_BYTES + 2 * frame];
  const swapped = [
    whole.subarray(0, first),
    whole.subarray(second, end),
    whole.subarray(first, second),
    whole.subarray(end),
  ];
  expect(await refusal(Buffer.concat(swapped))).toBe('backup.damaged');
  expect(await refusal(whole.map((byte, i) => (i === 8 ? 2 : byte)))).toBe('backup.newer');
});

test.each(['../out', '/out', 'a/../../out', 'a\\..\\out', 'C:out', 'a//b', 'a/.. /b'])(
  'a file that names %s does not pass its reading',
  async (place) => {
    const folder = scratchFolder();
    expect(errorOf((await written([piece(place)], folder)).outcome).code).toBe('backup.not-verified');
    expect(readdirSync(folder)).toEqual([]);
  },
);

test('a cancelled file leaves nothing', async () => {
  const folder = scratchFolder();
  const cancel = new AbortController();
  function* pieces() {
    yield piece('a');
    cancel.abort();
    yield piece('b');
  }
  await expect(written(pieces(), folder, cancel.signal)).rejects.toThrow(/abort/);
  expect(readdirSync(folder)).toEqual([]);
});
