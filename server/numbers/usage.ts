// How much of each agency's numbers is taken.

import { sql } from 'kysely';
import { DAY_MS, formatDate } from '../../core/dates.ts';
import { dcnDate, MAX_TCN_SEQUENCE } from '../../core/profiles/rcmp/control-numbers.ts';
import { TCNS } from '../../services/numbers/sets.ts';
import { sizeOf } from '../../services/numbers/spans.ts';
import type { Store } from '../database/store.ts';
import { END_OF_LEASE, restedBy, type Series } from './blocks.ts';
import { daysLeased, leasableOn } from './dcns.ts';
import type { Restore } from './restores.ts';

/** From this share on, an administrator still has time to ask the RCMP for another agency identifier. */
const HIGH_SHARE = 0.85;

export interface Share {
  readonly taken: number;
  readonly all: number;
  readonly isHigh: boolean;
}

export interface Usage extends Series {
  /** Those that are leased, or resting before they are leased again. */
  readonly tcns: Share;
  /** From today in UTC. The date is CCYYMMDD. */
  readonly days: readonly (Share & { readonly date: string })[];
}

const shareOf = (taken: number, all: number): Share => ({ taken, all, isHigh: taken >= all * HIGH_SHARE });

/** Of the series that have ever leased. */
export async function readUsage({ db, now }: Store, restore: Restore): Promise<Usage[]> {
  const days = daysLeased(now()).slice(1);
  const ranges = [
    { sequence: TCNS, first: 1, last: MAX_TCN_SEQUENCE },
    ...days.map((sequence) => ({ sequence, ...leasableOn(sequence, restore) })),
  ];
  const { rows } = await sql<Series & { shortAt: Date | null; taken: number[] }>`
    select agency, mode, short_at, array(
      select (
        select coalesce(sum(greatest(0, least(block.last, range.last) - greatest(block.first, range.first) + 1)), 0)::int
        from number_blocks as block
        where block.agency = series.agency and block.mode = series.mode and block.sequence = range.sequence
          and (block.sequence <> ${TCNS} or coalesce(${END_OF_LEASE}, 'infinity') >= ${restedBy(now())})
      )
      from rows from (json_to_recordset(${JSON.stringify(ranges)}) as (sequence text, first int, last int))
        with ordinality as range
      order by ordinality
    ) as taken
    from tcn_cursors as series order by agency, mode`.execute(db);
  return rows.map(({ agency, mode, shortAt, taken: [tcns = 0, ...dcns] }) => {
    const wasShort = shortAt !== null && now().getTime() - shortAt.getTime() < DAY_MS;
    const share = shareOf(tcns, MAX_TCN_SEQUENCE);
    return {
      agency,
      mode,
      tcns: { ...share, isHigh: share.isHigh || wasShort },
      days: days.map((day, index) => ({
        date: formatDate(dcnDate(day)!),
        ...shareOf(dcns[index]!, sizeOf([leasableOn(day, restore)])),
      })),
    };
  });
}
