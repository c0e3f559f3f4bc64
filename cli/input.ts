import { open, type FileHandle } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { MAX_IMAGE_BYTES } from '../core/imaging/limits.ts';
import { fail, ok } from '../core/result.ts';
import { fileProblem } from '../electron/station/files.ts';
import type { Outcome } from './batch.ts';
import { unusable } from './terminal.ts';

const MEGABYTE = 1e6;

/** A file past the limit is refused from its size, unread. The default serves images and packets alike. */
export async function readInput(file: string, maxBytes = MAX_IMAGE_BYTES): Promise<Outcome<Uint8Array>> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file);
    const bytes = await readUpTo(handle, maxBytes);
    return bytes ? ok(bytes) : fail('cli.input.too-large', { limit: maxBytes / MEGABYTE });
  } catch (error) {
    return { ok: false, error: unusable(fileProblem(error, file)) };
  } finally {
    await handle?.close();
  }
}

async function readUpTo(handle: FileHandle, maxBytes: number): Promise<Uint8Array | undefined> {
  const stats = await handle.stat();
  if (stats.isFile()) return stats.size > maxBytes ? undefined : handle.readFile();
  // A pipe has no size until it ends.
  const bytes = await buffer(handle.createReadStream({ end: maxBytes, autoClose: false }));
  return bytes.length > maxBytes ? undefined : bytes;
}
