import type { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { withFiles } from './file-problems.ts';
import { jsonFormat } from './formats.ts';
import type { SealedFolder } from './sealed-folder.ts';
import { createTurns } from './turns.ts';

/** By path, since any number of these may be open on one file. */
const turns = createTurns();

/** One JSON document in a sealed folder. Until it is first changed, it reads as blank. */
export interface SealedDocument<T> {
  read(): Promise<Result<T>>;
  /** Changes are made one at a time. A file that cannot be read is left as it is. */
  change(edit: (content: T) => Result<T>): Promise<Result<T>>;
}

export function sealedDocument<T extends object>(
  vault: SealedFolder,
  place: string,
  schema: z.ZodType<T>,
  blank: () => T,
): SealedDocument<T> {
  const format = jsonFormat(1, schema);
  const path = vault.pathOf(place);
  const inTurn = (work: () => Promise<Result<T>>): Promise<Result<T>> =>
    turns.take(path, () => withFiles(path, work));

  async function read(): Promise<Result<T>> {
    const bytes = await vault.read(place);
    if (!bytes) return ok(blank());
    return bytes.ok ? format.read(bytes.value, path) : bytes;
  }

  return {
    read: () => inTurn(read),
    change: (edit) =>
      inTurn(async () => {
        const old = await read();
        const changed = old.ok ? edit(old.value) : old;
        if (changed.ok) await vault.write(place, format.write(changed.value));
        return changed;
      }),
  };
}
