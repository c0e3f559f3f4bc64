import type { Generated } from 'kysely';

/** `damaged`: the station itself found that its log had been changed. */
export type FaultKind = 'rollback' | 'missing' | 'altered' | 'damaged';

export interface AuditTables {
  /** What was done at the server, and at each station. */
  audit: {
    id: Generated<string>;
    /** `server`, or the id of the station whose log it comes from. */
    source: Generated<string>;
    /** Its place in that station's log. After a rollback, two entries may share a number. */
    sequence: string | null;
    hash: Buffer | null;
    at: Date;
    action: string;
    agency: string | null;
    sealed: Buffer;
  };
  /** The last entry that was collected from each station. `history` starts at 1, and rises with each rollback. */
  auditLogs: { stationId: string; sequence: string; hash: string; history: Generated<number> };
  /** Those that no administrator has acknowledged yet. The log keeps them all. */
  auditFaults: {
    id: Generated<string>;
    stationId: string;
    kind: FaultKind;
    first: string;
    last: string;
    at: Date;
  };
}

export const AUDIT_TABLES = `
  create table audit (
    id bigint generated always as identity primary key,
    source text not null default 'server',
    sequence bigint,
    hash bytea,
    at timestamptz not null,
    action text not null,
    agency text,
    sealed bytea not null
  );
  create unique index audit_collected on audit (source, sequence, hash) where sequence is not null;
  create index audit_by_time on audit (at, id);
  create index audit_by_action on audit (action, at, id);
  create index audit_by_source on audit (source, at, id);
  create index audit_by_both on audit (source, action, at, id);
  create table audit_logs (
    station_id uuid primary key references stations,
    sequence bigint not null,
    hash text not null,
    history integer not null default 1
  );
  create table audit_faults (
    id bigint generated always as identity primary key,
    station_id uuid not null references stations,
    kind text not null,
    first bigint not null,
    last bigint not null,
    at timestamptz not null
  );
`;
