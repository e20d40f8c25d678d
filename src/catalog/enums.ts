import { enumType } from '../graphql/fields.js';
import type { BillingPeriod, BillingTiming, PriceModel, Status, TimeUnit } from '../pricing/index.js';

export const StatusEnum = enumType<Status>('Status', 'Whether something in the catalog is in use.', {
  DRAFT: 'Being prepared.',
  ACTIVE: 'In use.',
  INACTIVE: 'Withdrawn. Saved quotes keep it.',
});

export const TimeUnitEnum = enumType<TimeUnit>('TimeUnit', 'A length of time.', {
  HOUR: 'A 24th of a day.',
  DAY: 'A calendar day.',
  WEEK: 'Seven days.',
  MONTH: 'One step of the month grid.',
  QUARTER: 'Three months.',
  YEAR: 'Twelve months.',
});

export const BillingPeriodEnum = enumType<BillingPeriod>('BillingPeriod', 'How often a line is billed.', {
  MONTHLY: 'Every month.',
  QUARTERLY: 'Every three months.',
  SEMI_ANNUAL: 'Every six months.',
  ANNUAL: 'Every twelve months.',
});

export const BillingTimingEnum = enumType<BillingTiming>('BillingTiming', 'When a period is billed.', {
  IN_ADVANCE: 'On its first day.',
  IN_ARREARS: 'On its end date.',
});

export const PriceModelEnum = enumType<PriceModel>('PriceModel', 'How a product earns.', {
  RECURRING: 'For each period of a term.',
  ONE_TIME: 'Once.',
  USAGE: 'By what is used. It costs nothing on a quote.',
  CREDIT_BURNDOWN: 'As credit that is bought ahead and then used up.',
  MINIMUM_COMMIT: 'As a least amount to spend each period.',
});
