import { resolve } from 'node:path';
import { Option } from 'commander';
import { defaultDataDir } from '../electron/station/disk/data-folder.ts';
import { loadTables } from '../electron/tables/load.ts';
import { unusable, type Terminal } from './terminal.ts';
import { pathFor } from './usage.ts';

export interface WithTables {
  readonly dataDir?: string;
}

export function tablesOption(terminal: Terminal): Option {
  return new Option('--data-dir <DIR>', terminal.text('cli.options.tables')).argParser(pathFor('--data-dir'));
}

export function dataFolder({ dataDir }: WithTables): string {
  return resolve(dataDir ?? defaultDataDir());
}

/** Does the work with the data folder's system tables in force, or says why they cannot be read. */
export async function withTables(
  options: WithTables,
  terminal: Terminal,
  work: () => Promise<void>,
): Promise<void> {
  const loaded = await loadTables({ dataDir: dataFolder(options) });
  return loaded.ok ? work() : terminal.fail('efcd', unusable(loaded.error));
}
