import type { PricingErrorCode, PricingWarningCode } from '../pricing/index.js';

export const ERROR_CODES = {
  MISSING_PARAMETER: 'A required value is missing.',
  INVALID_INPUT: 'A value cannot be read, is out of range, or names something unknown.',
  LIMIT_EXCEEDED: 'The input is larger than a documented limit.',
  BUSINESS_LOGIC_ERROR: 'The values are fine one by one, but together they break a rule.',
  NOT_FOUND: 'The thing to change does not exist, or the caller may not see it.',
  ALREADY_EXISTS: 'The SKU, code, name or slug is taken, or is given twice.',
  IN_USE: 'Something else depends on this. The message names it.',
  VERSION_CONFLICT: 'Someone changed this since `expectedVersion`.',
  IDEMPOTENCY_KEY_REUSED: 'The idempotency key was used before with other input.',
  INVALID_TRANSITION: "The quote's status does not allow this action.",
  AMBIGUOUS_PRICE: 'Two prices of a product would match the same line.',
  BUNDLE_CYCLE: 'A bundle would contain itself.',
  QUOTE_NAME_REQUIRED: 'A saved quote needs a name.',
  QUOTE_OPPORTUNITYID_REQUIRED: 'The tenant requires an opportunity ID on saved quotes.',
  QUOTE_SUBSCRIPTIONTERM_INVALID: "The quote's term is not a positive number of whole months or days.",
  PRODUCT_SKU_OR_NAME_REQUIRED: 'A line names no product.',
  PRODUCT_QUANTITY_INVALID: 'A quantity is not positive, or is outside what its price or option allows.',
  PRODUCT_BILLINGPERIOD_INVALID: 'The billing period is unknown.',
  PRODUCT_BILLINGTIMING_INVALID: 'The billing timing is unknown.',
  PRODUCT_RENEWALTERM_INVALID: 'A renewal term is not a positive number of whole months or days.',
  PRODUCT_SUBSCRIPTIONTERM_INVALID: "A line's term is not a positive number of whole months or days.",
  INVALID_ADDON_PRODUCT: 'The product is not an option of the bundle, or is not sold by itself.',
  PRICEBOOK_ENTRY_MISMATCH: 'No price matches the book, unit, currency, attributes and date.',
  ACCOUNT_RATE_MISMATCH: 'The rate is for another account.',
  INVALID_EXPRESSION: 'A formula or condition has a syntax error or an unknown name. The message gives the position.',
  EXPRESSION_FAILED: 'A formula met a missing value or a division by zero, or gave a negative price.',
  RELATIONSHIP_OVERLAP:
    'A product would be both the base and a target of percent-of-total relationships, or a base twice.',
  OFFERING_LOCKED: 'The offering is in use or has active rates, so no product can be added to it.',
  SELF_APPROVAL: 'Nobody decides on a quote that they created or submitted. An owner can override instead.',
  QUOTE_HAS_ERRORS: 'The quote has a message at the ERROR level.',
  QUOTE_EXPIRED: 'The quote is past its `validUntil`.',
} satisfies Record<PricingErrorCode, string> & Record<string, string>;

export const WARNING_CODES = {
  DEFAULT_VALUE_APPLIED: 'A top-level line had no quantity, so it got the default.',
  DUPLICATE_PRICE_TAG: 'A tag reached a line twice and applied once.',
  PRICE_TAG_IGNORED: 'A tag had no effect on a line. The message says why.',
  PRODUCT_DISCOUNT_APPLIED: 'A line had both a percentage and an amount, and the percentage won.',
  HEADER_DISCOUNT_APPLIED: 'The quote had both a percentage and an amount, and the percentage won.',
  PRODUCT_DISCOUNT_OVERRIDES_HEADER: "A line's own discount replaced the quote's.",
  PRODUCT_NOT_DISCOUNTABLE: 'A discount skipped a product that takes none.',
  NEGATIVE_DISCOUNT_SHARE: "Line discounts exceed the quote's target amount, so other lines cost more.",
  QUOTE_REPRICED: 'The edit changed the currency or the price book, so the quote took current prices.',
  PUBLISHED_AS_COMPONENT: 'A product is on the storefront as part of a bundle, though not listed by itself.',
  CUSTOM_ROLE: 'A role is not built in, so it can only decide the approval steps that name it.',
  SECRET_ALREADY_SHOWN: 'This repeats an earlier request, and its secret is not stored.',
  NEW_REVISION:
    'The quote was approved or sent, so the edit made a new draft revision and voided its approvals and links.',
  MAIL_NOT_SENT: 'No mail goes out, so pass the link on yourself. The message says why.',
  CONVERSION_FAILED:
    'The acceptance is stored, but the contract is not made yet. The server tries again, and so can `quoteConvert`.',
} satisfies Record<PricingWarningCode, string> & Record<string, string>;

export type ErrorCode = keyof typeof ERROR_CODES;
export type WarningCode = keyof typeof WARNING_CODES;
