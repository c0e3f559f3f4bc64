import { MAX_IMAGE_BYTES } from '../../../core/imaging/limits.ts';
import { fail, ok, type Result } from '../../../core/result.ts';

/** A chosen file can be a folder, or be gone by the time it is read. */
export async function readFile(file: Blob): Promise<Result<Uint8Array>> {
  const contents = await file.arrayBuffer().catch(() => undefined);
  return contents ? ok(new Uint8Array(contents)) : fail('app.file-unreadable');
}

/** One that is too large is refused unread. */
export async function readImageFile(file: File): Promise<Result<Uint8Array>> {
  return file.size > MAX_IMAGE_BYTES
    ? fail('image.too-large', { limit: MAX_IMAGE_BYTES / 1e6 })
    : readFile(file);
}
