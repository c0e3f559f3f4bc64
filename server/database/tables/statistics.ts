import type { LinkMode } from '../../../services/central/protocol/common.ts';

/** The seconds at which each band of time to result ends. A last band has no end. */
export const RESULT_BANDS = [5, 30, 120, 600, 3600, 14_400, 86_400] as const;

/** The key of `result` is the type and the band, as in `VER/0`. That of `station` and `rejecting` is the station. */
export type Measure = 'type' | 'result' | 'cause' | 'station' | 'rejecting';

interface Count {
  mode: LinkMode;
  measure: Measure;
  /** The UTC day on which the packets came. */
  day: string;
  key: string;
  count: number;
}

export interface StatisticTables {
  packetTotals: Count;
  /** What has yet to be added to the totals. Packets only ever insert here, so none waits for another's lock. */
  packetChanges: Count;
}

const COLUMNS = `mode text not null, measure text not null, day date not null, key text not null, count integer not null`;

const band = `width_bucket(extract(epoch from settled_at - received_at), array[${RESULT_BANDS.join()}]::numeric[])`;

/**
 * A trigger for each statement, not each row, so that a large insert leaves few changes. Its plan is kept, and one
 * made for many rows would otherwise be compiled anew for each later packet.
 */
const countOn = (event: string, tables: string, signedRows: string): string => `
  create function count_${event}() returns trigger language plpgsql set jit = off as $$ begin
    insert into packet_changes
    select mode, measure, (received_at at time zone 'UTC')::date, key, sum(sign)
    from (${signedRows}) as packet, lateral (values
      ('type', type),
      ('station', station_id::text),
      ('result', case when state = 'answered' then type || '/' || ${band} end),
      ('cause', case when state = 'rejected' then coalesce(error_code, '') end),
      ('rejecting', case when state = 'rejected' then station_id::text end)
    ) as counted (measure, key)
    where key is not null group by 1, 2, 3, 4 having sum(sign) <> 0;
    return null;
  end $$;
  create trigger count_${event} after ${event} on packets referencing ${tables} execute function count_${event}();
`;

/** A packet that is deleted stays counted. */
export const STATISTIC_TABLES = `
  create table packet_totals (${COLUMNS}, primary key (mode, measure, day, key));
  create table packet_changes (${COLUMNS});
  ${countOn('insert', 'new table as added', 'select *, 1 as sign from added')}
  ${countOn(
    'update',
    'old table as former new table as added',
    'select *, 1 as sign from added union all select *, -1 from former',
  )}
`;
