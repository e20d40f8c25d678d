export type PricingErrorCode =
  | 'MISSING_PARAMETER'
  | 'INVALID_INPUT'
  | 'LIMIT_EXCEEDED'
  | 'BUSINESS_LOGIC_ERROR'
  | 'QUOTE_SUBSCRIPTIONTERM_INVALID'
  | 'PRODUCT_SKU_OR_NAME_REQUIRED'
  | 'PRODUCT_QUANTITY_INVALID'
  | 'PRODUCT_BILLINGPERIOD_INVALID'
  | 'PRODUCT_BILLINGTIMING_INVALID'
  | 'PRODUCT_RENEWALTERM_INVALID'
  | 'PRODUCT_SUBSCRIPTIONTERM_INVALID'
  | 'INVALID_ADDON_PRODUCT'
  | 'PRICEBOOK_ENTRY_MISMATCH'
  | 'ACCOUNT_RATE_MISMATCH'
  | 'INVALID_EXPRESSION'
  | 'EXPRESSION_FAILED'
  | 'AMENDMENT_BLOCKED';

export type PricingWarningCode =
  | 'DEFAULT_VALUE_APPLIED'
  | 'DUPLICATE_PRICE_TAG'
  | 'PRICE_TAG_IGNORED'
  | 'PRODUCT_DISCOUNT_APPLIED'
  | 'HEADER_DISCOUNT_APPLIED'
  | 'PRODUCT_DISCOUNT_OVERRIDES_HEADER'
  | 'PRODUCT_NOT_DISCOUNTABLE'
  | 'NEGATIVE_DISCOUNT_SHARE'
  | 'RENEWAL_PRICES_KEPT';

/** The way to a field of the input, such as `['lines', 0, 'quantity']`. */
export type Path = readonly (string | number)[];

/** An error or a warning: what is wrong, where, and what to do about it. */
export interface Notice<Code extends string> {
  code: Code;
  message: string;
  field: Path;
}
