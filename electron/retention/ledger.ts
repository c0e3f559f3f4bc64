import { ok, type Result } from '../../core/result.ts';
import type { Format } from '../station/disk/formats.ts';
import { createTurns } from '../station/turns.ts';
import type { SealedFolder } from '../station/vault/sealed-folder.ts';

/** One sealed document, whose changes take turns. */
export interface Ledger<T> {
  read(): Promise<Result<T>>;
  change(edit: (current: T) => T): Promise<Result<T>>;
}

export function ledgerAt<T>(
  folder: SealedFolder,
  place: string,
  format: Format<T>,
  blank: () => T,
): Ledger<T> {
  const turns = createTurns();

  async function read(): Promise<Result<T>> {
    const bytes = await folder.read(place);
    if (!bytes) return ok(blank());
    return bytes.ok ? format.read(bytes.value, folder.pathOf(place)) : bytes;
  }

  return {
    read,
    change: (edit) =>
      turns.take(place, async () => {
        const current = await read();
        if (!current.ok) return current;
        const changed = edit(current.value);
        await folder.write(place, format.write(changed));
        return ok(changed);
      }),
  };
}
