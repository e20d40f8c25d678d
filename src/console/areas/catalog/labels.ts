import { formatDay } from '../../shared/format/dates.js';

export const STATUSES = { ACTIVE: 'Active', DRAFT: 'Draft', INACTIVE: 'Inactive' };
export const PUBLISH_STATUSES = { PUBLISHED: 'Published', OUTDATED: 'Outdated', UNPUBLISHED: 'Unpublished' };
export const RECORD_TYPES = { PRODUCT: 'Product', SERVICE: 'Service', BUNDLE: 'Bundle' };
export const PRICE_MODELS = {
  RECURRING: 'Recurring',
  ONE_TIME: 'One-time',
  USAGE: 'Usage',
  CREDIT_BURNDOWN: 'Prepaid credit',
  MINIMUM_COMMIT: 'Minimum commit',
};
export const CATEGORIES = {
  RECURRING_SERVICES: 'Recurring services',
  PROFESSIONAL_SERVICES: 'Professional services',
  CUSTOMER_SUPPORT: 'Customer support',
  PHYSICAL_GOODS: 'Physical goods',
  SHIPPING_AND_HANDLING: 'Shipping and handling',
};
export const BILLING_PERIODS = {
  MONTHLY: 'Monthly',
  QUARTERLY: 'Quarterly',
  SEMI_ANNUAL: 'Every six months',
  ANNUAL: 'Yearly',
};
export const BILLING_TIMINGS = { IN_ADVANCE: 'In advance', IN_ARREARS: 'In arrears' };
export const TAX_MODES = { EXCLUSIVE: 'Added to the price', INCLUSIVE: 'Included in the price' };
export const METHODS = {
  UNIT: 'Per unit',
  VOLUME: 'Volume',
  TIERED: 'Tiered',
  BLOCK: 'Block',
  PACKAGE: 'Package',
  FORMULA: 'Formula',
};
export const TAG_KINDS = { DISCOUNT: 'Discount', PRICE: 'Price' };
export const TAG_MODES = { VOLUME: 'Volume', TIERED: 'Tiered', RAMP: 'Ramp' };
export const TAG_BASES = { QUANTITY: 'Quantity', TERM: 'Term' };
export const RELATIONSHIP_TYPES = {
  REQUIRES: 'Requires',
  EXCLUDES: 'Excludes',
  PERCENT_OF_TOTAL: 'Costs a percentage of',
};
export const SCOPES = { QUOTE: 'The whole quote', BUNDLE: 'The same bundle' };
export const OFFERING_TYPES = {
  SUBSCRIPTION: 'Subscription',
  ONE_TIME: 'One-time',
  MINIMUM_COMMIT: 'Minimum commit',
  PERCENT_OF_TOTAL: 'Percent of total',
};

export function choicesOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** Effective dates, which include both ends. */
export function describeWindow({
  effectiveFrom: from,
  effectiveThrough: through,
}: {
  effectiveFrom: string | null;
  effectiveThrough: string | null;
}): string {
  if (from && through) return `${formatDay(from)} – ${formatDay(through)}`;
  if (from) return `From ${formatDay(from)}`;
  return through ? `Through ${formatDay(through)}` : 'Always';
}

export function describeSelection({ skus, where }: { skus: string[] | null; where: string | null }): string {
  return [...(skus ?? []), ...(where ? [`any where ${where}`] : [])].join(', ');
}

export function describeAudience(rate: { accountId: string | null; public: boolean }): string {
  if (rate.accountId) return 'One account';
  return rate.public ? 'Public' : 'Private';
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
