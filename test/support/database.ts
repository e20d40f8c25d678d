import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

const POSTGRES = process.env.TEST_DATABASE_URL;

export const onPostgres = Boolean(POSTGRES);

/** An empty database: on a PostgreSQL server, by default that of TEST_DATABASE_URL, or with none an SQLite file. */
export async function scratchDatabase(postgres = POSTGRES) {
  if (!postgres) {
    const folder = await mkdtemp(join(tmpdir(), 'pricewright-'));
    return { url: `sqlite:${join(folder, 'test.sqlite')}`, drop: () => rm(folder, { recursive: true, force: true }) };
  }
  const name = `pricewright_test_${randomBytes(8).toString('hex')}`;
  await administer(postgres, `CREATE DATABASE ${name}`);
  const url = new URL(postgres);
  url.pathname = name;
  return { url: url.href, drop: () => administer(postgres, `DROP DATABASE ${name} WITH (FORCE)`) };
}

async function administer(postgres: string, statement: string) {
  const client = new pg.Client(postgres);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
