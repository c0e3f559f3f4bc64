import { join } from 'node:path';
import { isTemporary, makeFolder, namesIn, PRIVATE_FILE, writeAtomically } from './files.ts';
import { rm } from './held-files.ts';

/** A set of names that outlasts a power cut, kept as empty files. */
interface Markers {
  names(): Promise<string[]>;
  add(name: string): Promise<void>;
  remove(name: string): Promise<void>;
}

export function markersIn(folder: string): Markers {
  return {
    names: async () => (await namesIn(folder)).filter((name) => !isTemporary(name)),
    async add(name) {
      await makeFolder(folder);
      await writeAtomically(join(folder, name), '', PRIVATE_FILE);
    },
    remove: (name) => rm(join(folder, name), { force: true }),
  };
}
