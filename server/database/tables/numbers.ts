import type { Generated } from 'kysely';
import type { LinkMode } from '../../../services/central/protocol/common.ts';

export interface NumberTables {
  /** The blocks of one sequence never overlap. */
  numberBlocks: {
    agency: string;
    mode: LinkMode;
    /** `tcn`, or the day of the DCNs. */
    sequence: string;
    first: number;
    last: number;
    /** Null for numbers that were used without a lease. */
    stationId: string | null;
    /** Of the request that it answered. */
    ticket: string | null;
    /** Since when no station has held an unused TCN of it. */
    endedAt: Date | null;
  };
  /** How far an agency's TCNs have been leased. */
  tcnCursors: {
    agency: string;
    mode: LinkMode;
    next: number;
    hasRolledOver: Generated<boolean>;
    /** When a station last got too few. */
    shortAt: Date | null;
  };
  /** Each station's latest request. */
  lessees: {
    stationId: string;
    mode: LinkMode;
    joins: number;
    serial: number;
    ticket: string;
    /** The latest restore that it has told its leases since. */
    restoreId: string;
    askedAt: Date;
  };
}

export const NUMBER_TABLES = `
  create table number_blocks (
    agency text not null references agencies on delete cascade,
    mode text not null,
    sequence text not null,
    first integer not null,
    last integer not null,
    station_id uuid references stations on delete set null,
    ticket uuid,
    ended_at timestamptz,
    primary key (agency, mode, sequence, last)
  );
  create index number_blocks_by_station on number_blocks (station_id, mode, sequence) where station_id is not null;
  create table tcn_cursors (
    agency text not null references agencies on delete cascade,
    mode text not null,
    next integer not null,
    has_rolled_over boolean not null default false,
    short_at timestamptz,
    primary key (agency, mode)
  );
  create table lessees (
    station_id uuid not null references stations on delete cascade,
    mode text not null,
    joins integer not null,
    serial integer not null,
    ticket uuid not null,
    restore_id text not null,
    asked_at timestamptz not null,
    primary key (station_id, mode)
  );
`;
