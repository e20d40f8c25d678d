import { ENTITIES } from '../../src/server/entities.js';
import type { TestServer } from './server.js';

/** Every row of every table, as text to compare or search. */
export async function dumpTables(server: TestServer) {
  const { reader } = server.running.services.database;
  const tables = await Promise.all(ENTITIES.map((entity) => reader.find<object>(entity)));
  return tables
    .flat()
    .map((row) => JSON.stringify(row))
    .sort()
    .join('\n');
}
