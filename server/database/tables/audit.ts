import type { Generated } from 'kysely';

export interface AuditTables {
  /** What was done at the server. */
  audit: { id: Generated<string>; at: Date; action: string; agency: string | null; sealed: Buffer };
}

export const AUDIT_TABLES = `
  create table audit (
    id bigint generated always as identity primary key,
    at timestamptz not null,
    action text not null,
    agency text,
    sealed bytea not null
  );
`;
