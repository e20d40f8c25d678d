import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

const POSTGRES = process.env.TEST_DATABASE_URL;

export const onPostgres = Boolean(POSTGRES);

/** An empty database: on the PostgreSQL server of TEST_DATABASE_URL if that is set, else an SQLite file. */
export async function scratchDatabase() {
  if (!POSTGRES) {
    const folder = await mkdtemp(join(tmpdir(), 'pricewright-'));
    return { url: `sqlite:${join(folder, 'test.sqlite')}`, drop: () => rm(folder, { recursive: true, force: true }) };
  }
  const name = `pricewright_test_${randomBytes(8).toString('hex')}`;
  await administer(`CREATE DATABASE ${name}`);
  const url = new URL(POSTGRES);
  url.pathname = name;
  return { url: url.href, drop: () => administer(`DROP DATABASE ${name} WITH (FORCE)`) };
}

async function administer(statement: string) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
