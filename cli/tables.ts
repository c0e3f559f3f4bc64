import type { Editions } from '../core/rules/profile.ts';
import { unusable, type Terminal } from '../services/command/terminal.ts';
import { openTables } from '../services/tables/load.ts';
import { dataFolder, type WithDataFolder } from './data-folder.ts';

/** Does the work with the data folder's system tables, or says why they cannot be read. */
export async function withTables(
  options: WithDataFolder,
  terminal: Terminal,
  work: (editions: Editions) => Promise<void>,
): Promise<void> {
  const loaded = await openTables(await dataFolder(options)).load();
  return loaded.ok ? work(loaded.value) : terminal.fail('efcd', unusable(loaded.error));
}
