export interface ConsoleTables {
  /** The users themselves are few, and are kept as one sealed document. */
  consoleSessions: { tokenHash: Buffer; userId: string; startedAt: Date; activeAt: Date };
}

export const CONSOLE_TABLES = `
  create table console_sessions (
    token_hash bytea primary key,
    user_id uuid not null,
    started_at timestamptz not null,
    active_at timestamptz not null
  );
`;
