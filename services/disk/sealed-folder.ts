import { createHmac } from 'node:crypto';
import { dirname, join } from 'node:path';
import type { Result } from '../../core/result.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from './files.ts';
import { deriveKey, seal, unseal } from './sealing.ts';

/** A folder of encrypted files. A place is a path within it, written with `/` on every system. */
export interface SealedFolder {
  pathOf(place: string): string;
  /** A file name that stands for `content`, and says nothing of it without the key. */
  nameFor(content: Uint8Array | string): string;
  /** Undefined if there is no such file. */
  read(place: string): Promise<Result<Uint8Array> | undefined>;
  write(place: string, content: Uint8Array | string): Promise<void>;
}

export function sealedFolder(root: string, key: Uint8Array): SealedFolder {
  const pathOf = (place: string): string => join(root, place);
  const namingKey = deriveKey(key, 'names');
  return {
    pathOf,
    nameFor: (content) => createHmac('sha256', namingKey).update(content).digest('hex').slice(0, 32),
    async read(place) {
      const sealed = await readIfPresent(pathOf(place));
      return sealed && unseal(key, place, sealed, pathOf(place));
    },
    async write(place, content) {
      await makeFolder(dirname(pathOf(place)));
      await writeAtomically(pathOf(place), seal(key, place, content), PRIVATE_FILE);
    },
  };
}
