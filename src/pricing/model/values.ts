/** An exact number in plain notation, such as `"19.99"`. */
export type DecimalString = string;

/** An exact number that may have no decimal form, as it is stored. */
export type Fraction = [numerator: string, denominator: string];

/** A calendar date, as `YYYY-MM-DD`. */
export type IsoDate = string;

export type TimeUnit = 'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'QUARTER' | 'YEAR';
export type BillingPeriod = 'MONTHLY' | 'QUARTERLY' | 'SEMI_ANNUAL' | 'ANNUAL';
export type BillingTiming = 'IN_ADVANCE' | 'IN_ARREARS';
export type Status = 'DRAFT' | 'ACTIVE' | 'INACTIVE';

/** The days on which something in the catalog applies. Both ends are included, and either may be open. */
export interface EffectiveWindow {
  effectiveFrom?: IsoDate | null;
  effectiveThrough?: IsoDate | null;
}

/** What tells apart prices of one product, such as the sales channel. */
export interface Attribute {
  name: string;
  value: string;
}

/** Values that expressions can read by their key. */
export type FieldValues = Readonly<Record<string, unknown>>;
