import { open, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Result } from '../../../../core/result.ts';
import { makeFolder, PRIVATE_FILE } from '../../../../services/disk/files.ts';
import type { Watch } from '../../jobs/long-task.ts';
import { readContainer } from './container.ts';
import { flushNames } from './paths.ts';
import { isBackedUp, MANIFEST } from './snapshot.ts';

/** Writes a backup's files into a new folder, durably. */
export async function unpack(
  path: string,
  password: string,
  folder: string,
  { signal, report }: Watch,
): Promise<Result<null>> {
  const { size } = await stat(path);
  let bytesRead = 0;
  const folders = new Set<string>();
  let current: { place: string; file: FileHandle } | undefined;

  async function begin(place: string): Promise<FileHandle> {
    await current?.file.sync();
    await current?.file.close();
    const target = join(folder, place);
    if (!folders.has(dirname(target))) await makeFolder(dirname(target));
    folders.add(dirname(target));
    current = { place, file: await open(target, 'wx', PRIVATE_FILE) };
    return current.file;
  }

  try {
    const read = await readContainer('backup', path, { password }, async ({ place, bytes }) => {
      signal?.throwIfAborted();
      bytesRead += bytes.length;
      report?.(bytesRead / size);
      if (place !== MANIFEST && !isBackedUp(place)) return;
      const file = current?.place === place ? current.file : await begin(place);
      await file.writeFile(bytes);
    });
    if (!read.ok) return read;
    await current?.file.sync();
    for (const each of folders) await flushNames(each);
    return read;
  } finally {
    await current?.file.close();
  }
}
