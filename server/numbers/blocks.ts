// Which numbers are taken, and by whom. Change a series only in a transaction that has its lock.

import { sql, type Expression, type SqlBool } from 'kysely';
import type { Range } from '../../core/contract/numbers.ts';
import { DAY_MS } from '../../core/dates.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { gapsIn, without, type Spans } from '../../services/numbers/spans.ts';
import type { Database } from '../database/schema.ts';

/** A TCN is leased again only this long after its lease ended and its transaction was settled. */
export const REST_DAYS = 30;

export const restedBy = (now: Date): Date => new Date(now.getTime() - REST_DAYS * DAY_MS);

/** A revoked station can send nothing, so its leases end with it. */
export const END_OF_LEASE = sql<Date>`coalesce(ended_at, (select revoked_at from stations where id = station_id))`;

export interface Series {
  readonly agency: string;
  readonly mode: LinkMode;
}

export interface Sequence extends Series {
  readonly sequence: string;
}

interface Owner {
  readonly stationId: string | null;
  readonly ticket: string | null;
  readonly endedAt: Date | null;
}

export const nobodySince = (endedAt: Date): Owner => ({ stationId: null, ticket: null, endedAt });

export const lockOf = ({ agency, mode }: Series): string => `numbers/${agency}/${mode}`;

/** As blocks never overlap, the one that holds the range's end bounds the scan of the index. */
export function touching({ agency, mode, sequence }: Sequence, { first, last }: Range): Expression<SqlBool> {
  const key = sql`number_blocks.agency = ${agency} and mode = ${mode} and sequence = ${sequence}`;
  const end = sql`coalesce((select min(last) from number_blocks where ${key} and last >= ${last}), ${last})`;
  return sql<SqlBool>`(${key} and last between ${first} and ${end} and first <= ${last})`;
}

export async function freeIn(db: Database, sequence: Sequence, range: Range): Promise<Range[]> {
  const { rows } = await sql<Range>`
    select lower(taken) as first, upper(taken) - 1 as last
    from unnest((select range_agg(int4range(first, last + 1)) from number_blocks where ${touching(sequence, range)})) as taken
  `.execute(db);
  return gapsIn(range, rows);
}

export async function addBlocks(db: Database, sequence: Sequence, spans: Spans, owner: Owner): Promise<void> {
  const blocks = spans.map(({ first, last }) => ({ ...sequence, ...owner, first, last }));
  if (blocks.length > 0) await db.insertInto('numberBlocks').values(blocks).execute();
}

/** Takes the numbers from whoever holds them. The rest of each block stays theirs. */
export async function withdraw(db: Database, sequence: Sequence, range: Range, now: Date): Promise<void> {
  const cut = await db.deleteFrom('numberBlocks').where(touching(sequence, range)).returningAll().execute();
  for (const block of cut) await addBlocks(db, sequence, without([block], [range]), block);
  await addBlocks(db, sequence, [range], nobodySince(now));
}
