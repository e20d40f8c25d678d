import { Entity, Index } from 'typeorm';
import { Stored } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import type { DailyUsage, FieldValues, MeterAggregation, PriceBasis } from '../../pricing/index.js';

/** An event as it came in. Billing reads the totals; these rows make each event count once, and never change. */
@Entity('usage_events')
export class UsageEvent extends TenantRow {
  /** The subscription's ID and the caller's own, as one key, so a lookup finds no other subscription's events. */
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') subscriptionId!: string;
  @Stored('decimal') quantity!: string;
  @Stored('instant') occurredAt!: string;
  @Stored('json') properties!: FieldValues;
  @Stored('instant') recordedAt!: string;
}

/** What one meter measured on one day, in the tenant's time zone. */
@Entity('usage_totals')
@Index('usage_totals_subscription', ['tenantId', 'subscriptionId'])
export class UsageTotal extends TenantRow implements DailyUsage {
  /** The four fields below that make it unique, as one key. */
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') subscriptionId!: string;
  @Stored('date') day!: string;
  @Stored('text') aggregation!: MeterAggregation;
  @Stored('text') meter!: string;
  @Stored('decimal') quantity!: string;
}

/** The prices that a subscription's usage has from one period on. */
@Entity('usage_repricings')
@Index('usage_repricings_subscription', ['tenantId', 'subscriptionId'])
export class UsageRepricing extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') subscriptionId!: string;
  @Stored('date') startDate!: string;
  @Stored('json') basis!: PriceBasis;
}
