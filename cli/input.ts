import { createReadStream, readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { MAX_IMAGE_BYTES } from '../core/imaging/limits.ts';
import { fail, ok } from '../core/result.ts';
import { unusable } from '../services/command/terminal.ts';
import { fileProblem } from '../services/disk/file-problems.ts';
import type { Outcome } from './batch.ts';

const MEGABYTE = 1e6;

/** A file past the limit is refused from its size, unread. The default serves images and packets alike. */
export async function readInput(file: string, maxBytes = MAX_IMAGE_BYTES): Promise<Outcome<Uint8Array>> {
  try {
    const bytes = await readUpTo(file, maxBytes);
    return bytes ? ok(bytes) : fail('cli.input.too-large', { limit: maxBytes / MEGABYTE });
  } catch (error) {
    return { ok: false, error: unusable(fileProblem(error, file)) };
  }
}

async function readUpTo(file: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const stats = statSync(file);
  // Reading on the thread pool takes a turn for every half megabyte, which costs more than the reading.
  if (stats.isFile()) return stats.size > maxBytes ? undefined : readFileSync(file);
  // A pipe has no size until it ends.
  const bytes = await buffer(createReadStream(file, { end: maxBytes }));
  return bytes.length > maxBytes ? undefined : bytes;
}
