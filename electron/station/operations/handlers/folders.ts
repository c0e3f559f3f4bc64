import { existsSync } from 'node:fs';
import type { FOLDER_OPERATIONS } from '../../../../core/contract/folders.ts';
import { fail } from '../../../../core/result.ts';
import { folderRequestSchema, listFolder } from '../../../../services/disk/list-folder.ts';
import { stationFilePath } from '../../access/station-file.ts';
import type { Entries } from '../entry.ts';

/** Out of turn, since a network drive can be slow to answer. */
const LISTING = { outOfTurn: true, request: folderRequestSchema, audit: 'none' } as const;

export const FOLDER_ENTRIES: Entries<typeof FOLDER_OPERATIONS> = {
  listFolder: {
    ...LISTING,
    access: 'administer',
    handle: (_context, _session, request) => listFolder(request),
  },
  listFolderForRestore: {
    ...LISTING,
    access: 'anyone',
    handle: ({ dataDir }, request) =>
      existsSync(stationFilePath(dataDir)) ? fail('host.already-set-up') : listFolder(request),
  },
};
