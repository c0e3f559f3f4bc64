import { z } from 'zod';
import type { Details } from '../../../../core/audit/entries.ts';
import type { TABLE_OPERATIONS } from '../../../../core/contract/tables.ts';
import { editionInForce } from '../../../../core/profiles/rcmp/updatable-tables.ts';
import { fail, ok } from '../../../../core/result.ts';
import type { Editions } from '../../../../core/rules/profile.ts';
import { readIdentity } from '../../../../services/central/join.ts';
import { previewUpdate, withUpdate, withVersion } from '../../../../services/tables/changes.ts';
import { writeCsv } from '../../../../services/tables/csv.ts';
import { aFile, nothing, text, type Entries, type Handler, type HandlerOf } from '../entry.ts';

const previewTables: HandlerOf<'previewTables'> = async ({ tables }, _session, { file }) => {
  const loaded = await tables.load();
  return loaded.ok ? previewUpdate(loaded.value, file) : loaded;
};

const installTables: HandlerOf<'installTables'> = ({ tables }, _session, { file }) =>
  tables.change((editions) => withUpdate(editions, file));

const switchTables: HandlerOf<'switchTables'> = ({ tables }, _session, { version }) =>
  tables.change((editions) => withVersion(editions, version));

/** A central server decides the tables of its stations. */
function unlessJoined<Request>(handle: Handler<Request, Editions>): Handler<Request, Editions> {
  return async (context, session, request) =>
    (await readIdentity(context.dataDir)) ? fail('central.decides') : handle(context, session, request);
}

const describeTables = (_request: unknown, { inForce }: Editions): { details: Details } => ({
  details: { version: inForce },
});

export const TABLE_ENTRIES: Entries<typeof TABLE_OPERATIONS> = {
  readTables: { access: 'operator', request: nothing, audit: 'none', handle: ({ tables }) => tables.load() },
  exportTables: {
    access: 'administer',
    request: nothing,
    audit: 'none',
    handle: ({ tables }) => ok(writeCsv(editionInForce(tables.editions()))),
  },
  previewTables: { access: 'administer', request: aFile, audit: 'none', handle: previewTables },
  installTables: {
    access: 'administer',
    request: aFile,
    audit: { action: 'install-tables', describe: describeTables },
    handle: unlessJoined(installTables),
  },
  switchTables: {
    access: 'administer',
    request: z.object({ version: text }),
    audit: { action: 'switch-tables', describe: describeTables },
    handle: unlessJoined(switchTables),
  },
};
