import type { Discounts } from '../discounts/discount.js';
import { presentParameters } from '../formulas/parameters.js';
import type { Subjects } from '../formulas/subjects.js';
import type { PricedLine, Segment } from '../model/priced.js';
import type { DecimalString } from '../model/values.js';
import { allocate } from '../money/allocate.js';
import { formatAmount, formatMoney, fromMoney, type Money } from '../money/money.js';
import { exact, ONE, sum, ZERO, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import type { ResolvedLine } from '../resolve/resolved.js';
import type { SubtotalledLine } from '../subtotal-line.js';
import type { Tax } from '../tax/tax.js';
import type { PricedSegment } from '../waterfall/price-segment.js';
import { appliedPriceTags, discountStep, selectedRule, systemSteps } from './explain-line.js';
import { lineMetrics, type Revenue } from './metrics.js';
import { presentBasis, presentWorkings } from './present-basis.js';
import { presentRenewalTerm, presentTerm } from './present-term.js';
import { formatPercent, formatQuotient, presentTotals } from './totals.js';

/** What was worked out across the whole quote. */
export interface Workings {
  currency: string;
  discounts: Discounts;
  /** Of the recurring lines. */
  revenues: ReadonlyMap<SubtotalledLine, Revenue>;
  subjects: Subjects;
  taxes: ReadonlyMap<SubtotalledLine, Tax>;
}

export function presentLine(line: SubtotalledLine, workings: Workings): PricedLine {
  const { currency } = workings;
  const { asked, product, price, rate, period, settings, charge } = line.resolved;
  const { termUnit } = asked.terms;
  const discount = workings.discounts.get(line);
  const discountAmount = discount?.amount ?? 0n;
  const discountPercent = discount ? formatPercent(discount.rate, ONE) : '0';
  const tax = workings.taxes.get(line);
  const revenue = workings.revenues.get(line) ?? null;

  const hasTerm = charge !== 'ONCE';
  const evergreen = hasTerm && period.endDate === null;
  const term = hasTerm ? presentTerm(period, termUnit) : null;
  const segments = presentSegments(line, discountAmount, revenue, currency);
  const unitPeriods = sum(line.segments.map(unitPeriodsOf));
  // Most lines have one segment, whose figures are the line's and need not be printed twice.
  const sole = segments.length === 1 ? segments[0] : undefined;
  const totals = sole ?? presentTotals(line.listTotal, line.subtotal, discountAmount, currency);
  const exactListTotal = sum(line.segments.map((segment) => segment.exactListTotal));
  const exactSubtotal = sum(line.segments.map((segment) => segment.exactSubtotal));
  const basis = presentBasis(line, workings, discount?.rate);

  const waterfall = systemSteps(line, currency);
  if (discount && discountAmount !== 0n) waterfall.push(discountStep(line, discount, discountPercent, currency));

  return {
    id: asked.id,
    productId: product.id,
    sku: product.sku,
    name: product.name,
    description: asked.description,
    priceModel: product.priceModel,
    priceId: price?.id ?? null,
    priceBookCode: price?.priceBookCode ?? null,
    uom: price?.unit.name ?? null,
    method: price && (price.method ?? 'UNIT'),
    attributes: price?.attributes?.map(({ name, value }) => ({ name, value })) ?? [],
    parameters: presentParameters(line.resolved.parameters),
    offering: rate && {
      id: asked.offering?.id ?? null,
      offeringCode: rate.offeringCode,
      name: rate.offeringName,
      rateCode: rate.code,
      rateVersion: rate.version,
    },
    bundled: line.resolved.bundled,
    quantity: segments[0]?.quantity ?? '0',
    includedQuantity: asked.includedQuantity && formatDecimal(asked.includedQuantity),
    includedPer: asked.includedQuantity && (asked.includedPer ?? 'TERM'),
    startDate: period.startDate,
    endDate: hasTerm ? period.endDate : null,
    term,
    termUnit,
    trialEndDate: line.resolved.trialEndDate,
    anchorDay: period.anchorDay,
    evergreen,
    autoRenew: settings.autoRenew,
    renewalTerm: settings.renewalTerm ? presentRenewalTerm(period, settings.renewalTerm, termUnit) : term,
    billingPeriod: settings.billingPeriod,
    billingTiming: settings.billingTiming,
    listUnitPrice: charge === 'USAGE' ? usageRate(line.resolved) : formatQuotient(exactListTotal, unitPeriods),
    listTotalPrice: totals.listTotalPrice,
    systemDiscountPercent: formatPercent(exactListTotal.sub(exactSubtotal), exactListTotal),
    systemDiscountAmount: totals.systemDiscountAmount,
    subtotal: totals.subtotal,
    discountPercent,
    discountAmount: totals.discountAmount,
    discountSource: discount?.source ?? null,
    totalPrice: totals.totalPrice,
    netUnitPrice:
      sole?.netUnitPrice ?? formatQuotient(fromMoney(line.subtotal - discountAmount, currency), unitPeriods),
    tax: tax?.rate ?? null,
    taxAmount: formatMoney(tax?.amount ?? 0n, currency),
    totalAmount: tax?.rate ? formatMoney(tax.total, currency) : totals.totalPrice,
    metrics: lineMetrics(revenue, evergreen ? null : totals.totalPrice, currency),
    selectedRule: selectedRule(line),
    appliedPriceTags: appliedPriceTags(line, currency),
    waterfall,
    segments,
    children: line.children.map((child) => presentLine(child, workings)),
    ...(basis && { basis }),
    workings: presentWorkings(line.resolved, revenue),
  };
}

/** The discount was rounded on the line, and is split over its segments by subtotal. */
function presentSegments(line: SubtotalledLine, discount: Money, revenue: Revenue | null, currency: string): Segment[] {
  const subtotals = line.segments.map((segment) => segment.subtotal);
  const shares = allocate(discount, subtotals);
  return line.segments.map((segment, index) => {
    const { slice, listTotal, subtotal } = segment;
    const share = shares[index] ?? 0n;
    return {
      startDate: slice.startDate,
      endDate: slice.endDate,
      quantity: formatDecimal(slice.quantity),
      months: slice.time && formatDecimal(slice.time.months),
      ...presentTotals(listTotal, subtotal, share, currency),
      netUnitPrice: formatQuotient(fromMoney(subtotal - share, currency), unitPeriodsOf(segment)),
      mrr: formatAmount(revenue?.segmentMrrs[index] ?? ZERO, currency),
    };
  });
}

/** What a total is divided by to give the price of one unit for one period. */
function unitPeriodsOf({ slice }: PricedSegment): Exact {
  return slice.quantity.mul(slice.periods);
}

/** A usage line has no list total to divide, so it shows the rate that its usage starts at. */
function usageRate({ price, bundled }: ResolvedLine): DecimalString {
  if (price === null || bundled) return '0';
  const rate = exact(price.tiers?.[0]?.unitPrice ?? price.listPrice ?? '0');
  return formatQuotient(rate, exact(price.packageSize ?? '1'));
}
