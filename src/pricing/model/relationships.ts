import type { DecimalString } from './values.js';

export type RelationshipType = 'PERCENT_OF_TOTAL' | 'REQUIRES' | 'EXCLUDES';
export type RelationshipScope = 'BUNDLE' | 'QUOTE';
export type MessageLevel = 'ERROR' | 'WARNING' | 'INFO';

export type QuoteMessageCode =
  | 'PRICE_BELOW_RELATIONSHIP'
  | 'PRICE_ABOVE_MAXIMUM'
  | 'BOUNDS_NOT_APPLIED'
  | 'REQUIRED_PRODUCT_MISSING'
  | 'EXCLUDED_PRODUCT_PRESENT'
  | 'OVERRIDE_REPLACED';

/** The products that are listed, and those that meet the condition. */
export interface ProductFilter {
  skus?: readonly string[] | null;
  where?: string | null;
}

/** Ties the lines of base products to the lines of target products. */
export interface Relationship {
  id: string;
  code: string;
  type: RelationshipType;
  scope: RelationshipScope;
  base: ProductFilter;
  target: ProductFilter;
  percent?: DecimalString | null;
  minPerYear?: DecimalString | null;
  maxPerYear?: DecimalString | null;
  /** Of the minimum and the maximum. Left out, they hold in any currency. */
  currency?: string | null;
  /** `ERROR` unless given. */
  level?: MessageLevel;
  /** Set where an offering's rate stands behind it, and not a relationship of the catalog. */
  ofRate?: boolean;
}

/** Something about a priced quote that people should see. Unlike an error, it does not stop the pricing. */
export interface QuoteMessage {
  code: QuoteMessageCode;
  level: MessageLevel;
  message: string;
  lineId: string | null;
  sku: string;
  relationshipCode: string | null;
}
