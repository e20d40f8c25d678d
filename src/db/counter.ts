import { Entity } from 'typeorm';
import { Stored } from './columns.js';
import { TenantRow } from './row.js';

/** The last number given out in a series, such as one year's quotes. */
@Entity('counters')
export class Counter extends TenantRow {
  @Stored('text', { primary: true }) series!: string;
  @Stored('integer') value!: number;
}
