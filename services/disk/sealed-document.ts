import type { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from './file-problems.ts';
import { jsonFormat } from './formats.ts';
import type { SealedFolder } from './sealed-folder.ts';

/** One JSON document in a sealed folder. Until it is first changed, it reads as blank. */
export interface SealedDocument<T> {
  read(): Promise<Result<T>>;
  /** Changes through one `SealedFolder` are made one at a time. A file that cannot be read is left as it is. */
  change(edit: (content: T) => Result<T>): Promise<Result<T>>;
}

export function sealedDocument<T extends object>(
  vault: SealedFolder,
  relativePath: string,
  schema: z.ZodType<T>,
  blank: () => T,
  version = 1,
): SealedDocument<T> {
  const format = jsonFormat(version, schema);
  const path = vault.pathOf(relativePath);
  const inTurn = (work: () => Promise<Result<T>>): Promise<Result<T>> =>
    vault.turns.take(relativePath, () => withFiles(path, work));

  async function read(): Promise<Result<T>> {
    const bytes = await vault.read(relativePath);
    if (!bytes) return ok(blank());
    return bytes.ok ? format.read(bytes.value, path) : bytes;
  }

  return {
    read: () => inTurn(read),
    change: (edit) =>
      inTurn(async () => {
        const old = await read();
        const changed = old.ok ? edit(old.value) : old;
        if (changed.ok) await vault.write(relativePath, format.write(changed.value));
        return changed;
      }),
  };
}
