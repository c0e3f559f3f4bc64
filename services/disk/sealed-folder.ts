import { createHmac } from 'node:crypto';
import { dirname, join } from 'node:path';
import type { Result } from '../../core/result.ts';
import { makeFolder, PRIVATE_FILE, readIfPresent, writeAtomically } from './files.ts';
import { deriveEach, seal, unsealWithAny, type Keys } from './sealing.ts';
import { createTurns, type Turns } from './turns.ts';

/** A folder of encrypted files. Paths within it are written with `/` on every system. */
export interface SealedFolder {
  /** Keyed by relative path, for whoever reads a file in order to change it. */
  readonly turns: Turns;
  pathOf(relativePath: string): string;
  /** A file name that stands for `content`, and says nothing of it without the key. */
  nameFor(content: Uint8Array | string): string;
  /** That name, then those that `content` had under earlier keys. */
  namesFor(content: Uint8Array | string): string[];
  /** Undefined if there is no such file. */
  read(relativePath: string): Promise<Result<Uint8Array> | undefined>;
  write(relativePath: string, content: Uint8Array | string): Promise<void>;
}

function nameUnder(key: Uint8Array, content: Uint8Array | string): string {
  return createHmac('sha256', key).update(content).digest('hex').slice(0, 32);
}

export function sealedFolder(root: string, ...keys: Keys): SealedFolder {
  const pathOf = (relativePath: string): string => join(root, relativePath);
  const namingKeys = deriveEach(keys, 'names');
  return {
    turns: createTurns(),
    pathOf,
    nameFor: (content) => nameUnder(namingKeys[0], content),
    namesFor: (content) => namingKeys.map((key) => nameUnder(key, content)),
    async read(relativePath) {
      const sealed = await readIfPresent(pathOf(relativePath));
      return sealed && unsealWithAny(keys, relativePath, sealed, pathOf(relativePath));
    },
    async write(relativePath, content) {
      await makeFolder(dirname(pathOf(relativePath)));
      await writeAtomically(pathOf(relativePath), seal(keys[0], relativePath, content), PRIVATE_FILE);
    },
  };
}
