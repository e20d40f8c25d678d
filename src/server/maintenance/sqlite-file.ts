import { existsSync } from 'node:fs';
import { sqlitePathOf } from '../../db/database.js';

/** Opening a mistyped SQLite path would make an empty database, and the command would succeed on that. */
export function existingDatabase(url: string): string {
  const path = sqlitePathOf(url);
  if (path !== null && !existsSync(path)) throw new Error(`There is no database at ${path}. Check DATABASE_URL.`);
  return url;
}
