import { sql, type Selectable } from 'kysely';
import { z } from 'zod';
import type { AuditEntry, ListedEntry } from '../../core/audit/entries.ts';
import { MAX_AUDIT_PAGE } from '../../core/contract/audit.ts';
import type { Store } from '../database/store.ts';
import type { AuditTables } from '../database/tables/audit.ts';
import { placeOf, type ServerAct } from './record.ts';

const MAX_ACTIONS = 500;

export const querySchema = z.object({
  source: z.union([z.literal('server'), z.uuid().lowercase()]).optional(),
  action: z
    .string()
    .regex(/^[\w-]{1,60}$/)
    .optional(),
  since: z.iso.datetime().optional(),
  /** The first instant that is left out. */
  until: z.iso.datetime().optional(),
  /** The `next` of the page before. */
  before: z.int().min(1).optional(),
  limit: z.int().min(1).max(MAX_AUDIT_PAGE),
});

export type Query = z.infer<typeof querySchema>;

export interface AuditPage {
  /** Newest first. */
  readonly entries: ListedEntry[];
  readonly next?: number;
}

type Row = Selectable<AuditTables['audit']>;

type Content = Partial<ServerAct & Omit<AuditEntry, 'action'> & { history: number; isAltered: boolean }>;

/** One damaged row must not hide the rest of its page. */
function contentOf({ keys }: Store, { source, sequence, sealed }: Row): Content {
  try {
    return JSON.parse(keys.unseal(placeOf(source, sequence), sealed).toString()) as Content;
  } catch {
    return { action: 'unreadable' };
  }
}

/** `names` are the stations', which are shown in place of their ids. */
function entryOf(row: Row, content: Content, names: ReadonlyMap<string, string>): ListedEntry {
  const { by, stationId, agency, history = 1, isAltered, ...entry } = content;
  const marks = { ...(history > 1 && { history }), ...(isAltered && { state: 'altered' }) };
  const details = Object.entries({ station: stationId, agency, ...entry.details, ...marks });
  return {
    at: row.at.toISOString(),
    action: row.action,
    operator: by,
    ...entry,
    station: names.get(row.source) ?? null,
    details: Object.fromEntries(details.map(([name, value]) => [name, names.get(String(value)) ?? value])),
  };
}

/** Each choice of filters has an index in this order, so a page costs the same however long the log is. */
export async function listEntries(
  store: Store,
  { source, action, since, until, before, limit }: Query,
): Promise<AuditPage> {
  let query = store.db
    .selectFrom('audit')
    .selectAll()
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit + 1);
  if (source) query = query.where('source', '=', source);
  if (action) query = query.where('action', '=', action);
  if (since) query = query.where('at', '>=', new Date(since));
  if (until) query = query.where('at', '<', new Date(until));
  if (before)
    query = query.where(sql<boolean>`(at, id) < ((select at from audit where id = ${before}), ${before})`);
  const rows = await query.execute();
  const names = new Map((await stationNames(store)).map(({ id, name }) => [id, name]));
  return {
    entries: rows.slice(0, limit).map((row) => entryOf(row, contentOf(store, row), names)),
    next: rows.length > limit ? Number(rows[limit - 1]!.id) : undefined,
  };
}

export function stationNames({ db }: Store): Promise<{ id: string; name: string }[]> {
  return db.selectFrom('stations').select(['id', 'name']).orderBy('name').execute();
}

/** Those in the log. It steps through the index from one to the next, where `distinct` would read every entry. */
export async function recordedActions({ db }: Store): Promise<string[]> {
  const { rows } = await sql<{ action: string }>`
    with recursive found (action) as (
      select min(action) from audit
      union all
      select (select min(action) from audit where action > found.action) from found where action is not null
    )
    select action from found where action is not null limit ${MAX_ACTIONS}`.execute(db);
  return rows.map(({ action }) => action);
}
