import { loadTables } from '../services/tables/load.ts';
import { dataFolder, type WithDataFolder } from './data-folder.ts';
import { unusable, type Terminal } from './terminal.ts';

/** Does the work with the data folder's system tables in force, or says why they cannot be read. */
export async function withTables(
  options: WithDataFolder,
  terminal: Terminal,
  work: () => Promise<void>,
): Promise<void> {
  const loaded = await loadTables({ dataDir: dataFolder(options) });
  return loaded.ok ? work() : terminal.fail('efcd', unusable(loaded.error));
}
