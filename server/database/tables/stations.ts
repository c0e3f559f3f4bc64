import type { Generated } from 'kysely';
import type { CaseType } from '../../../core/case-types.ts';

export interface StationTables {
  /** Settings and secrets that are read whole. */
  documents: { name: string; sealed: Buffer };
  agencies: {
    /** 1.008, such as ON12345. */
    identifier: string;
    name: string;
    /** 1.007. Empty until an administrator gives it. */
    destination: string;
    transactions: CaseType[];
    purgeNeedsSupervisor: Generated<boolean>;
  };
  stations: {
    id: Generated<string>;
    agency: string;
    name: string;
    /** The default for 2.8939. */
    location: Generated<string>;
    /** How many codes it has redeemed. Only a certificate that descends from the latest is accepted. */
    joins: Generated<number>;
    joinedAt: Date | null;
    revokedAt: Date | null;
    lastSeenAt: Date | null;
    /** The station that gets the replies of this one, which was lost. */
    successorId: string | null;
  };
  invitations: { secretHash: Buffer; stationId: string; expiresAt: Date };
}

export const STATION_TABLES = `
  create table documents (name text primary key, sealed bytea not null);
  create table agencies (
    identifier text primary key,
    name text not null,
    destination text not null,
    transactions text[] not null,
    purge_needs_supervisor boolean not null default false
  );
  create table stations (
    id uuid primary key default gen_random_uuid(),
    agency text not null references agencies,
    name text not null,
    location text not null default '',
    joins integer not null default 0,
    joined_at timestamptz,
    revoked_at timestamptz,
    last_seen_at timestamptz,
    successor_id uuid references stations
  );
  create index on stations (name);
  create table invitations (
    secret_hash bytea primary key,
    station_id uuid not null unique references stations,
    expires_at timestamptz not null
  );
`;
