// An empty file for each case that a backup has copied, so that one that vanishes whole is missed. It is written
// after its case and removed before it, both in the case's turn, so no crash leaves one for a case that is rightly gone.

import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Mode } from '../../../../core/station/modes.ts';
import { makeFolder, PRIVATE_FILE } from '../../../../services/disk/files.ts';
import { markersIn } from '../../../../services/disk/markers.ts';

export const BACKED_UP = 'backed-up';

interface BackedUpCases {
  ids(): Promise<string[]>;
  has(caseId: string): boolean;
  add(caseId: string): Promise<void>;
  remove(caseId: string): Promise<void>;
}

export function backedUpCases(dataDir: string, mode: Mode): BackedUpCases {
  const folder = join(dataDir, mode, BACKED_UP);
  const markers = markersIn(folder);
  const has = (caseId: string): boolean => existsSync(join(folder, caseId));
  return {
    has,
    ids: async () => (await markers.names()).filter((name) => /^[0-9a-f-]{36}$/.test(name)),
    async add(caseId) {
      if (has(caseId)) return;
      await makeFolder(folder);
      // Not flushed, since a first backup marks every case and the next one makes up for a loss.
      await writeFile(join(folder, caseId), '', { mode: PRIVATE_FILE });
    },
    remove: (caseId) => markers.remove(caseId),
  };
}
