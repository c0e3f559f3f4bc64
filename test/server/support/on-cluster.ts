import pg from 'pg';

/** Runs statements in turn on the tests' PostgreSQL, outside any test's database. */
export async function onCluster(...statements: string[]) {
  const client = new pg.Client(process.env.EFCD_TEST_DATABASE_URL);
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}
