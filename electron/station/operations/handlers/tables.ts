import { z } from 'zod';
import type { Details } from '../../../../core/audit/entries.ts';
import type { TABLE_OPERATIONS } from '../../../../core/contract/tables.ts';
import { editionInForce } from '../../../../core/profiles/rcmp/updatable-tables.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { Editions, Edition } from '../../../../core/rules/profile.ts';
import { differencesBetween } from '../../../../core/rules/tables/differences.ts';
import { BUILT_IN_VERSION } from '../../../../core/rules/tables/editions.ts';
import { writeCsv } from '../../../../services/tables/csv.ts';
import { readUpdate } from '../../../../services/tables/read-update.ts';
import type { Context } from '../context.ts';
import { aFile, nothing, text, type Entries, type HandlerOf } from '../entry.ts';

/** Any change takes a new version (ICD 2.4.1). One that was rolled back may be installed again, corrected. */
async function propose(context: Context, file: Uint8Array): Promise<Result<Edition>> {
  const loaded = await context.tables.load();
  if (!loaded.ok) return loaded;
  const update = readUpdate(file, loaded.value);
  if (!update.ok) return update;
  const { version } = update.value;
  const { inForce } = loaded.value;
  return version > inForce ? update : fail('tables.not-newer', { version, inForce });
}

const previewTables: HandlerOf<'previewTables'> = async (context, _session, { file }) => {
  const update = await propose(context, file);
  if (!update.ok) return update;
  return ok({
    version: update.value.version,
    differences: differencesBetween(editionInForce(context.tables.editions()), update.value),
  });
};

const installTables: HandlerOf<'installTables'> = async (context, _session, { file }) => {
  const update = await propose(context, file);
  if (!update.ok) return update;
  const edition = update.value;
  return context.tables.change(({ updates }) =>
    ok({ inForce: edition.version, updates: [...updates, edition] }),
  );
};

const switchTables: HandlerOf<'switchTables'> = (context, _session, { version }) =>
  context.tables.change(({ updates }) =>
    version === BUILT_IN_VERSION || updates.some((each) => each.version === version)
      ? ok({ inForce: version, updates })
      : fail('tables.no-such-version'),
  );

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
    handle: installTables,
  },
  switchTables: {
    access: 'administer',
    request: z.object({ version: text }),
    audit: { action: 'switch-tables', describe: describeTables },
    handle: switchTables,
  },
};
