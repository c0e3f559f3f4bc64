import type { Generated } from 'kysely';
import type { Role } from '../../../core/station/roles.ts';

export interface AccountTables {
  /** Operators, who may work at any station of their agency. None is ever removed. */
  accounts: {
    id: string;
    agency: string;
    /** Keyed, of the agency and the username. */
    usernameHash: Buffer;
    /** The username and the name. */
    sealed: Buffer;
    roles: Role[];
    isDisabled: Generated<boolean>;
    mustChangePassword: boolean;
    /** The salt. It is new with each password, which is how stations learn of a change. */
    passwordStamp: string;
    passwordCost: number;
    passwordHash: Buffer;
  };
  /** By whatever username was typed, whether or not it has an account. */
  accountFailures: { usernameHash: Buffer; failures: number; lastAt: Date };
  /** Stations' data keys. A station has another only if it begins again in a new data folder. */
  escrows: { stationId: string; keyId: string; sealed: Buffer };
}

export const ACCOUNT_TABLES = `
  create table accounts (
    id uuid primary key,
    agency text not null references agencies,
    username_hash bytea not null unique,
    sealed bytea not null,
    roles text[] not null,
    is_disabled boolean not null default false,
    must_change_password boolean not null,
    password_stamp uuid not null,
    password_cost integer not null,
    password_hash bytea not null
  );
  create index on accounts (agency);
  create table account_failures (
    username_hash bytea primary key,
    failures integer not null,
    last_at timestamptz not null
  );
  create index on account_failures (last_at);
  create table escrows (
    station_id uuid references stations,
    key_id uuid,
    sealed bytea not null,
    primary key (station_id, key_id)
  );
`;
