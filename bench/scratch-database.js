import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import pg from 'pg';

export const POSTGRES = process.env.TEST_DATABASE_URL;

/** Runs `action` with the URL of an empty database: on the server of TEST_DATABASE_URL, or else a file in `folder`. */
export async function withScratchDatabase(folder, action) {
  const name = `pricewright_bench_${randomBytes(8).toString('hex')}`;
  if (!POSTGRES) return action(`sqlite:${join(folder, name)}`);
  const client = new pg.Client(POSTGRES);
  await client.connect();
  try {
    await client.query(`CREATE DATABASE ${name}`);
    return await action(Object.assign(new URL(POSTGRES), { pathname: name }).href);
  } finally {
    await client.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await client.end();
  }
}

/** A PostgreSQL database that grew over a month has been vacuumed and has statistics, unlike one filled in a minute. */
export async function analyze(url) {
  if (!POSTGRES) return;
  const client = new pg.Client(url);
  await client.connect();
  await client.query('VACUUM ANALYZE').finally(() => client.end());
}
