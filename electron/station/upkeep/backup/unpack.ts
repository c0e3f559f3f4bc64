import { open, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Result } from '../../../../core/result.ts';
import { readContainer } from '../../../../services/backup/container.ts';
import { flushNames } from '../../../../services/backup/paths.ts';
import { makeFolder, PRIVATE_FILE } from '../../../../services/disk/files.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { isBackedUp, MANIFEST } from './snapshot.ts';

/** Writes a backup's files into a new folder, durably. */
export async function unpack(
  path: string,
  password: string,
  folder: string,
  { signal, report }: TaskControl,
): Promise<Result<null>> {
  const { size } = await stat(path);
  let bytesRead = 0;
  const folders = new Set<string>();
  let current: { relativePath: string; file: FileHandle } | undefined;

  async function begin(relativePath: string): Promise<FileHandle> {
    await current?.file.sync();
    await current?.file.close();
    const target = join(folder, relativePath);
    if (!folders.has(dirname(target))) await makeFolder(dirname(target));
    folders.add(dirname(target));
    current = { relativePath, file: await open(target, 'wx', PRIVATE_FILE) };
    return current.file;
  }

  try {
    const read = await readContainer('backup', path, { password }, async ({ relativePath, bytes }) => {
      signal?.throwIfAborted();
      bytesRead += bytes.length;
      report?.(bytesRead / size);
      if (relativePath !== MANIFEST && !isBackedUp(relativePath)) return;
      const file = current?.relativePath === relativePath ? current.file : await begin(relativePath);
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
