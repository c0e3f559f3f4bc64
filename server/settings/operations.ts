import { z } from 'zod';
import { editionInForce } from '../../core/profiles/rcmp/updatable-tables.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Editions } from '../../core/rules/profile.ts';
import { policySchema, type Policy } from '../../core/station/policy.ts';
import { previewUpdate, withUpdate, withVersion } from '../../services/tables/changes.ts';
import { writeCsv } from '../../services/tables/csv.ts';
import type { Document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { applyEdit, editOf, shown, type Edited } from '../http/edit.ts';
import { operation } from '../http/operation.ts';
import {
  addAgency,
  agencyFields,
  editAgency,
  identifierSchema,
  listAgencies,
  type AgencyFields,
} from './agencies.ts';
import { POLICY, TABLES } from './documents.ts';

const nothing = z.undefined();
const version = z.string().max(3);
const file = z.base64().transform((text) => Buffer.from(text, 'base64'));

/** Leaves the document as it is if `edit` refuses. */
async function editDocument<T>(
  store: Store,
  document: Document<T>,
  edit: (current: T) => Result<Edited<T>>,
): Promise<Result<Edited<T>>> {
  let edited!: Result<Edited<T>>;
  await document.change(store, (current) => ((edited = edit(current)).ok ? edited.value.value : current));
  return edited;
}

/** `seen` is the version that was in force when the administrator decided. */
function changeTables(
  store: Store,
  seen: string,
  change: (editions: Editions) => Result<Editions>,
): Promise<Result<Edited<Editions>>> {
  return editDocument(store, TABLES, (editions) => {
    if (editions.inForce !== seen) return fail('settings-console.changed-meanwhile');
    const changed = change(editions);
    if (!changed.ok) return changed;
    return ok({ value: changed.value, changes: { version: `${seen} → ${changed.value.inForce}` } });
  });
}

export const SETTING_OPERATIONS = {
  listAgencies: operation({
    right: 'watch',
    request: nothing,
    handle: async (store) => ok(await listAgencies(store)),
  }),

  addAgency: operation({
    right: 'administer',
    request: agencyFields.extend({ identifier: identifierSchema }),
    audit: ({ identifier, ...fields }) => ({
      agency: identifier,
      ...Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, shown(value)])),
    }),
    handle: addAgency,
  }),

  editAgency: operation({
    right: 'administer',
    request: editOf(agencyFields).extend({ identifier: identifierSchema }),
    audit: ({ identifier }, edited?: Edited<AgencyFields>) => ({ agency: identifier, ...edited?.changes }),
    handle: (store, { identifier, ...edit }) => editAgency(store, identifier, edit),
  }),

  readPolicy: operation({
    right: 'administer',
    request: nothing,
    handle: async (store) => ok(await POLICY.read(store)),
  }),

  editPolicy: operation({
    right: 'administer',
    request: editOf(policySchema),
    audit: (_request, edited?: Edited<Policy>) => ({ ...edited?.changes }),
    handle: (store, edit) => editDocument(store, POLICY, (current) => applyEdit(current, edit)),
  }),

  readTables: operation({
    right: 'watch',
    request: nothing,
    handle: async (store) => ok(await TABLES.read(store)),
  }),

  /** As CSV. */
  exportTables: operation({
    right: 'administer',
    request: nothing,
    handle: async (store) => ok(Buffer.from(writeCsv(editionInForce(await TABLES.read(store)))).toString()),
  }),

  previewTables: operation({
    right: 'administer',
    request: z.object({ file }),
    handle: async (store, request) => previewUpdate(await TABLES.read(store), request.file),
  }),

  installTables: operation({
    right: 'administer',
    request: z.object({ seen: version, file }),
    audit: (_request, edited?: Edited<Editions>) => ({ ...edited?.changes }),
    handle: (store, request) =>
      changeTables(store, request.seen, (editions) => withUpdate(editions, request.file)),
  }),

  switchTables: operation({
    right: 'administer',
    request: z.object({ seen: version, version }),
    audit: (_request, edited?: Edited<Editions>) => ({ ...edited?.changes }),
    handle: (store, request) =>
      changeTables(store, request.seen, (editions) => withVersion(editions, request.version)),
  }),
};
