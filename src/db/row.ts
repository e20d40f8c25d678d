import { randomFillSync, randomInt } from 'node:crypto';
import { v7 } from 'uuid';
import { Stored } from './columns.js';

export type EntityClass<Row> = new () => Row;
export type ColumnName<Row> = keyof Row & string;

/** A row as features write it: the store adds the tenant. */
export type Unscoped<Row> = Omit<Row, 'tenantId'>;

export abstract class TenantRow {
  @Stored('text', { primary: true }) tenantId!: string;
}

const ID_BYTES = 16;
/** Asking the system for each ID's random bytes took an eighth of a large import. */
const pool = new Uint8Array(ID_BYTES * 256);
let used = pool.length;
let last = { msecs: 0, seq: 0 };

/** IDs rise with time, so they break ties in the order of creation. */
export function newId(): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  const random = pool.subarray(used, (used += ID_BYTES));
  const msecs = Date.now();
  last = msecs > last.msecs ? { msecs, seq: randomInt(2 ** 31) } : { msecs: last.msecs, seq: last.seq + 1 };
  return v7({ ...last, random });
}
