export type * from './model/billing.js';
export type * from './model/catalog.js';
export type * from './model/changes.js';
export type * from './model/contract.js';
export type * from './model/notices.js';
export type * from './model/priced.js';
export type * from './model/relationships.js';
export type * from './model/request.js';
export type * from './model/values.js';

export { LIMITS } from './limits.js';
export { priceCurve, type CurvePoint } from './price-curve.js';
export { priceQuote } from './price-quote.js';

export { amendContract } from './amend/amend-contract.js';
export { isCancelled } from './amend/contract-end.js';
export { contractOf, quoteAsAmended, type SubscriptionId } from './amend/contract-of.js';
export { overrideInputs, overrideResults } from './amend/override-prices.js';
export { presentAmendment, presentOverridden } from './amend/present-amendment.js';
export { quoteAgain, requestFor } from './amend/quote-again.js';
export { groupsOf } from './amend/scopes.js';
export { unitPricesOf } from './amend/unit-prices.js';
export { segmentOf } from './amend/line-of.js';

export { readMoney } from './billing/charge.js';
export { dueLines, type BillingState, type TaxOf } from './billing/due-lines.js';
export { checkMeters, measureEvent, type Meter } from './billing/meters.js';
export { nextPeriodEnd, periodsOf, type Period } from './billing/periods.js';
export { scheduleCharges, type BillableContract } from './billing/schedule.js';
export { stretchOn } from './billing/stretch-on.js';
export { accumulate, usageReport } from './billing/usage-periods.js';
export { ExpressionError } from './expressions/expression.js';
export { taxOn, taxRates } from './tax/tax.js';

export { checkOption } from './checks/check-option.js';
export { checkParameters } from './checks/check-parameters.js';
export { checkPriceTag } from './checks/check-price-tag.js';
export { checkPrice } from './checks/check-price.js';
export { checkFilter, checkRelationship } from './checks/check-relationship.js';
export { checkWindow } from './checks/check-window.js';
export { pricesAreAmbiguous } from './checks/prices-are-ambiguous.js';

export { isFieldName, isParameterName } from './expressions/check-expression.js';
export { checkDealCondition, testDealCondition } from './formulas/conditions.js';
export { BUILT_IN_FIELDS } from './formulas/subjects.js';
export { tryExpression, type Sample, type Trial } from './formulas/try-expression.js';
export { matchesFilter, type Filterable } from './relationships/product-filter.js';

export { compareDecimals, exact, ratio, type Exact } from './numbers/exact.js';
export { fromFraction } from './numbers/fraction.js';
export { readDecimal } from './numbers/read-decimal.js';
export { formatDecimal } from './numbers/rounding.js';

export { allocate } from './money/allocate.js';
export { currencyDigits, isCurrency } from './money/currency.js';
export { formatAmount, formatMoney, fromMoney, sumMoney, toMoney, type Money } from './money/money.js';

export { addDays, daysBetween, earlier, later, readDate } from './calendar/dates.js';
export { addMonths, isOnGrid, monthsBetween, nextGridDate } from './calendar/month-grid.js';
export { MONTHS_IN_BILLING_PERIOD, spanLength, toTerm, type Term } from './calendar/term.js';
export { isInEffect, windowsOverlap } from './calendar/windows.js';
