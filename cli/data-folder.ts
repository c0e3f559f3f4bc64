import { resolve } from 'node:path';
import { Option } from 'commander';
import { pathFor } from '../services/command/usage.ts';
import { defaultDataDir } from '../services/disk/data-folder.ts';

export interface WithDataFolder {
  readonly dataDir?: string;
}

export function dataFolderOption(description: string): Option {
  return new Option('--data-dir <DIR>', description).argParser(pathFor('--data-dir'));
}

export function dataFolder({ dataDir }: WithDataFolder): string {
  return resolve(dataDir ?? defaultDataDir());
}
