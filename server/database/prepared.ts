import type pg from 'pg';

/** A list of values makes a new text for each length, so not every statement can be kept. */
const MAX_STATEMENTS = 200;

/** Has a connection prepare each statement once. Parsing and planning are most of what a small query costs. */
export function keepPrepared(client: pg.PoolClient): void {
  const names = new Map<string, string>();
  const query = client.query.bind(client);
  const prepared = (text: string, values?: unknown[]): Promise<pg.QueryResult> => {
    // One without values may be several statements, as a migration is.
    if (!values?.length) return query(text, values);
    if (!names.has(text) && names.size < MAX_STATEMENTS) names.set(text, `s${names.size}`);
    return query({ name: names.get(text), text, values });
  };
  Object.assign(client, { query: prepared });
}
