// The one secret that is kept outside the database. Without it, a stolen database or backup names nobody.

import { createHmac, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { fail, ok, ProblemError, type Result } from '../../core/result.ts';
import { withFiles } from '../../services/disk/file-problems.ts';
import { createAtomically, makeFolder, readIfPresent } from '../../services/disk/files.ts';
import { deriveKey, KEY_BYTES, seal, unseal } from '../../services/disk/sealing.ts';

/** `place` names the row, so that one row's contents cannot be passed off as another's. */
export interface Keys {
  readonly seal: (place: string, content: Uint8Array | string) => Buffer;
  /** Throws a `ProblemError` if it was damaged, or sealed under another key. */
  readonly unseal: (place: string, sealed: Uint8Array) => Buffer;
  /** Finds a row by something that must not be stored in clear. */
  readonly hash: (purpose: string, content: Uint8Array | string) => Buffer;
}

export const keyPath = (dataDir: string): string => join(dataDir, 'server.key');

function keysFrom(key: Uint8Array): Keys {
  const [sealing, hashing] = [deriveKey(key, 'server/sealing'), deriveKey(key, 'server/hashing')];
  return {
    seal: (place, content) => seal(sealing, place, content),
    unseal(place, sealed) {
      const content = unseal(sealing, place, sealed, place);
      if (!content.ok) throw new ProblemError(content.error);
      return Buffer.from(content.value.buffer);
    },
    hash: (purpose, content) => createHmac('sha256', hashing).update(`${purpose}/`).update(content).digest(),
  };
}

/** A key is made only for a database that has none yet. */
export function readKeys(dataDir: string, { mayCreate }: { mayCreate: boolean }): Promise<Result<Keys>> {
  const path = keyPath(dataDir);
  return withFiles(path, async () => {
    if (mayCreate) {
      await makeFolder(dataDir);
      await createAtomically(path, `${randomBytes(KEY_BYTES).toString('base64')}\n`);
    }
    const key = Buffer.from(String((await readIfPresent(path)) ?? ''), 'base64');
    return key.length === KEY_BYTES ? ok(keysFrom(key)) : fail('server.wrong-key', { path });
  });
}
