import { resolve } from 'node:path';
import { Option } from 'commander';
import { pathFor, UsageError } from '../services/command/usage.ts';
import { defaultDataDir } from '../services/disk/data-folder.ts';

export interface WithDataFolder {
  readonly dataDir?: string;
}

export function dataFolderOption(description: string): Option {
  return new Option('--data-dir <DIR>', description).argParser(pathFor('--data-dir'));
}

export async function dataFolder({ dataDir }: WithDataFolder): Promise<string> {
  if (dataDir !== undefined) return resolve(dataDir);
  const found = await defaultDataDir();
  if (!found.ok) throw new UsageError('no-data-folder', { ...found.error.params, cause: found.error.code });
  return found.value;
}
