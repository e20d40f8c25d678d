import { v7 } from 'uuid';
import { Stored } from './columns.js';

export type EntityClass<Row> = new () => Row;
export type ColumnName<Row> = keyof Row & string;

/** A row as features write it: the store adds the tenant. */
export type Unscoped<Row> = Omit<Row, 'tenantId'>;

export abstract class TenantRow {
  @Stored('text', { primary: true }) tenantId!: string;
}

/** IDs rise with time, so they break ties in the order of creation. */
export function newId(): string {
  return v7();
}
