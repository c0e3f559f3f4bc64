import { createHmac } from 'node:crypto';
import { dirname, join } from 'node:path';
import type { Result } from '../../core/result.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from './files.ts';
import { deriveKey, seal, unseal } from './sealing.ts';
import { createTurns, type Turns } from './turns.ts';

/** A folder of encrypted files. Paths within it are written with `/` on every system. */
export interface SealedFolder {
  /** Keyed by relative path, for whoever reads a file in order to change it. */
  readonly turns: Turns;
  pathOf(relativePath: string): string;
  /** A file name that stands for `content`, and says nothing of it without the key. */
  nameFor(content: Uint8Array | string): string;
  /** Undefined if there is no such file. */
  read(relativePath: string): Promise<Result<Uint8Array> | undefined>;
  write(relativePath: string, content: Uint8Array | string): Promise<void>;
}

export function sealedFolder(root: string, key: Uint8Array): SealedFolder {
  const pathOf = (relativePath: string): string => join(root, relativePath);
  const namingKey = deriveKey(key, 'names');
  return {
    turns: createTurns(),
    pathOf,
    nameFor: (content) => createHmac('sha256', namingKey).update(content).digest('hex').slice(0, 32),
    async read(relativePath) {
      const sealed = await readIfPresent(pathOf(relativePath));
      return sealed && unseal(key, relativePath, sealed, pathOf(relativePath));
    },
    async write(relativePath, content) {
      await makeFolder(dirname(pathOf(relativePath)));
      await writeAtomically(pathOf(relativePath), seal(key, relativePath, content), PRIVATE_FILE);
    },
  };
}
