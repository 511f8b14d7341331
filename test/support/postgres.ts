// With INLAY_TEST_POSTGRES set to the URL of a server, installations that tests make use databases on it.
import { randomBytes } from 'node:crypto';
import pg from 'pg';

export const POSTGRES = process.env.INLAY_TEST_POSTGRES;

/** The URL of a database that does not exist yet; Inlay creates it. */
export function freshDatabase() {
  return POSTGRES && new URL(`/${process.env.INLAY_TEST_PREFIX}${randomBytes(5).toString('hex')}`, POSTGRES).href;
}

export async function query(sql: string, values = []) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  return (await client.query(sql, values).finally(() => client.end())).rows;
}

/** Vitest's global setup. The databases of this run are dropped after it. */
export function setup() {
  const prefix = `inlay_test_${randomBytes(3).toString('hex')}_`;
  process.env.INLAY_TEST_PREFIX = prefix;
  return async () => {
    const made = POSTGRES
      ? await query('SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [prefix])
      : [];
    for (const { datname } of made) await query(`DROP DATABASE ${datname} WITH (FORCE)`);
  };
}
