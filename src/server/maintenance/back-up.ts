import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { sqlitePathOf } from '../../db/database.js';
import { existingDatabase } from './sqlite-file.js';

/** Writes one snapshot of an SQLite database to a new file, while servers go on writing. */
export function backUp(databaseUrl: string, target: string): void {
  const path = sqlitePathOf(existingDatabase(databaseUrl));
  if (path === null) throw new Error('This backs up SQLite only. For PostgreSQL, use pg_dump.');
  if (existsSync(target)) throw new Error(`${target} exists. Name a new file.`);

  // It gets its name last, so that a file of that name is always whole. It holds webhook secrets, so it is private.
  const partial = `${target}.${process.pid}.partial`;
  const file = openSync(partial, 'wx', 0o600);
  const source = new Sqlite(path, { readonly: true });
  try {
    source.prepare('VACUUM INTO ?').run(partial);
    fsyncSync(file);
    renameSync(partial, target);
  } finally {
    source.close();
    closeSync(file);
    rmSync(partial, { force: true });
  }
}
