import { sql } from 'kysely';
import { DAY_MS } from '../../core/dates.ts';
import { SUBMISSION_TYPES, type SubmissionType } from '../../core/profiles/rcmp/transaction-types.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Store } from '../database/store.ts';
import { RESULT_BANDS, type Measure } from '../database/tables/statistics.ts';

const LONGEST_LIST = 10;

export type ByType = Readonly<Record<SubmissionType, number>>;

export interface Statistics {
  readonly days: readonly { readonly day: string; readonly counts: ByType }[];
  /** From a packet's arrival at the server to its result. The last band has no end. */
  readonly times: readonly {
    readonly fromSeconds: number;
    readonly toSeconds?: number;
    readonly counts: ByType;
  }[];
  readonly rejected: number;
  /** The commonest. */
  readonly causes: readonly { readonly code: string; readonly count: number }[];
  /** Those with the most rejections. */
  readonly stations: readonly {
    readonly id: string;
    readonly name: string;
    readonly count: number;
    readonly sent: number;
  }[];
}

const byType = (countOf: (type: SubmissionType) => number | undefined): ByType =>
  Object.fromEntries(SUBMISSION_TYPES.map((type) => [type, countOf(type) ?? 0])) as ByType;

/** The last `dayCount` days in UTC, today included. It reads the totals, and never the packets. */
export async function statistics({ db, now }: Store, mode: LinkMode, dayCount: number): Promise<Statistics> {
  const today = now().getTime();
  const days = Array.from({ length: dayCount }, (_, index) =>
    new Date(today - (dayCount - 1 - index) * DAY_MS).toISOString().slice(0, 10),
  );

  /** Largest first. */
  async function sums(
    measure: Measure,
    label = sql`key`,
    condition = sql`true`,
  ): Promise<Map<string, number>> {
    const { rows } = await sql<{ label: string; count: number }>`
      select ${label} as label, sum(count)::integer as count
      from (select * from packet_totals union all select * from packet_changes) as counts
      where mode = ${mode} and measure = ${measure} and day between ${days[0]} and ${days.at(-1)} and ${condition}
      group by 1 having sum(count) > 0 order by 2 desc, 1
    `.execute(db);
    return new Map(rows.map((row) => [row.label, row.count]));
  }

  const [volume, times, causes, rejecting] = await Promise.all([
    sums('type', sql`to_char(day, 'YYYY-MM-DD/') || key`),
    sums('result'),
    sums('cause'),
    sums('rejecting'),
  ]);
  const ids = [...rejecting.keys()].slice(0, LONGEST_LIST);
  const sent = await sums('station', sql`key`, sql`key = any(${ids})`);
  const names = await db
    .selectFrom('stations')
    .select(['id', sql<string>`name || ' (' || agency || ')'`.as('name')])
    .where(sql<boolean>`id = any(${ids})`)
    .execute();
  return {
    days: days.map((day) => ({ day, counts: byType((type) => volume.get(`${day}/${type}`)) })),
    times: [0, ...RESULT_BANDS].map((fromSeconds, band) => ({
      fromSeconds,
      toSeconds: RESULT_BANDS[band],
      counts: byType((type) => times.get(`${type}/${band}`)),
    })),
    rejected: [...causes.values()].reduce((sum, count) => sum + count, 0),
    causes: [...causes].slice(0, LONGEST_LIST).map(([code, count]) => ({ code, count })),
    stations: ids.map((id) => ({
      id,
      name: names.find((station) => station.id === id)?.name ?? id,
      count: rejecting.get(id)!,
      sent: sent.get(id) ?? 0,
    })),
  };
}
