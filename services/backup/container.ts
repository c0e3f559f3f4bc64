// Backups and archives are a header and then frames. Each frame is sealed for its number, and the last
// says so, which shows any that is changed, moved or missing.

import { open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fail, ok, type Result } from '../../core/result.ts';
import { PRIVATE_FILE } from '../disk/files.ts';
import { rename, rm } from '../disk/held-files.ts';
import { seal, unseal } from '../disk/sealing.ts';
import { createHeader, HEADER_BYTES, openHeader, type Kind, type Lock, type Secret } from './header.ts';
import { flushNames, staysInside, type Destination } from './paths.ts';

export const PIECE_BYTES = 2 ** 20;
/** A piece, with room for its path and its seal. */
const MAX_FRAME_BYTES = PIECE_BYTES + 4096;
const LENGTH_BYTES = 4;
/** No path has this name, so it marks the last frame. */
const END = '';

/** Part of a file. Pieces that follow each other with the same path make one file. */
export interface Piece {
  /** A relative path, written with `/`. */
  readonly relativePath: string;
  readonly bytes: Uint8Array;
}

export function* piecesOf(relativePath: string, bytes: Uint8Array): Generator<Piece> {
  for (let start = 0; start === 0 || start < bytes.length; start += PIECE_BYTES)
    yield { relativePath, bytes: bytes.subarray(start, start + PIECE_BYTES) };
}

function frameOf(key: Uint8Array, number: number, { relativePath, bytes }: Piece): Buffer {
  const sealed = seal(key, String(number), Buffer.concat([Buffer.from(`${relativePath}\0`), bytes]));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(sealed.length);
  return Buffer.concat([length, sealed]);
}

async function using<T>(opening: Promise<FileHandle>, work: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await opening;
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

/** Fewer bytes only at the end of the file. */
async function take(file: FileHandle, count: number): Promise<Buffer> {
  const bytes = Buffer.alloc(count);
  let filled = 0;
  while (filled < count) {
    const { bytesRead } = await file.read(bytes, filled, count - filled, null);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}

async function readFrame(
  file: FileHandle,
  key: Uint8Array,
  number: number,
  path: string,
): Promise<Result<Piece>> {
  const prefix = await take(file, LENGTH_BYTES);
  if (prefix.length < LENGTH_BYTES) return fail('backup.cut-off', { path });
  const length = prefix.readUInt32BE();
  if (length > MAX_FRAME_BYTES) return fail('backup.damaged', { path });
  const sealed = await take(file, length);
  if (sealed.length < length) return fail('backup.cut-off', { path });
  const content = unseal(key, String(number), sealed, path);
  if (!content.ok) return fail('backup.damaged', { path });
  const split = content.value.indexOf(0);
  const relativePath = Buffer.from(content.value.subarray(0, split)).toString();
  return ok({ relativePath, bytes: content.value.subarray(split + 1) });
}

/** Each piece is authentic, but the file is known to be whole only once this succeeds. */
export function readContainer(
  kind: Kind,
  path: string,
  secret: Secret,
  accept: (piece: Piece) => Promise<void> | void = () => undefined,
): Promise<Result<null>> {
  return using(open(path, 'r'), async (file) => {
    const key = await openHeader(kind, await take(file, HEADER_BYTES), secret, path);
    if (!key.ok) return key;
    for (let number = 0; ; number++) {
      const piece = await readFrame(file, key.value, number, path);
      if (!piece.ok) return piece;
      if (piece.value.relativePath === END) break;
      if (!staysInside(piece.value.relativePath)) return fail('backup.unsafe', { path });
      await accept(piece.value);
    }
    return (await take(file, 1)).length === 0 ? ok(null) : fail('backup.damaged', { path });
  });
}

/** The file gets its name once it is flushed and has been read back. Rejects if `signal` is aborted. */
export async function writeContainer(
  kind: Kind,
  { path, partial }: Destination,
  lock: Lock,
  pieces: AsyncIterable<Piece> | Iterable<Piece>,
  signal?: AbortSignal,
): Promise<Result<null>> {
  const { header, fileKey } = createHeader(kind, lock);
  await rm(partial, { force: true });
  try {
    await using(open(partial, 'wx', PRIVATE_FILE), async (file) => {
      await file.writeFile(header);
      let number = 0;
      for await (const piece of pieces) {
        signal?.throwIfAborted();
        await file.writeFile(frameOf(fileKey, number++, piece));
      }
      await file.writeFile(frameOf(fileKey, number, { relativePath: END, bytes: new Uint8Array() }));
      await file.sync();
    });
    const verified = await readContainer(kind, partial, { lock }, () => signal?.throwIfAborted());
    if (!verified.ok) return fail('backup.not-verified', { path: dirname(path) });
    await rename(partial, path);
    await flushNames(dirname(path));
    return verified;
  } finally {
    await rm(partial, { force: true });
  }
}
