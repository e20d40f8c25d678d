import type { Price, Product } from './model/catalog.js';
import type { PricingResult } from './model/priced.js';
import type { Circumstances } from './model/request.js';
import type { DecimalString } from './model/values.js';
import { exact, ratio, type Exact } from './numbers/exact.js';
import { formatDecimal } from './numbers/rounding.js';
import { priceQuote } from './price-quote.js';

export interface CurvePoint {
  quantity: DecimalString;
  total: DecimalString;
}

type Subject = Omit<Product, 'prices'>;

const EVEN_STEPS = 20;
const PACKAGES = 4;
/** More than this are too close to tell apart in a plot, and slow to price. */
const MOST_BOUNDS = 40;
const USUAL_REACH = '100';

/** Both sides of every bound, where the curve may jump, and even steps up to half as much again as the last. */
function quantitiesFor({ tiers = [], adjustments = [], packageSize, unit }: Price): Exact[] {
  const least = ratio(1, 10 ** (unit.decimalScale ?? 0));
  const sellable = (quantity: Exact): Exact => quantity.div(least).floor().mul(least);
  const bounds = [
    ...[...tiers, ...adjustments].flatMap(({ upTo }) => (upTo == null ? [] : [exact(upTo)])),
    ...(packageSize == null ? [] : Array.from({ length: PACKAGES }, (_, i) => exact(packageSize).mul(i + 1))),
  ].sort((a, b) => a.compare(b));
  const closedAt = tiers.at(-1)?.upTo;
  const last = bounds.findLast((bound) => bound.gt(0));
  const open = last ? (packageSize == null ? last.mul(ratio(3, 2)).ceil() : last) : exact(USUAL_REACH);
  const reach = closedAt == null ? open : exact(closedAt);
  return [
    least,
    ...(bounds.length > MOST_BOUNDS ? [] : bounds.flatMap((bound) => [bound, bound.add(least)])),
    ...(packageSize == null ? Array.from({ length: EVEN_STEPS }, (_, i) => reach.mul(ratio(i + 1, EVEN_STEPS))) : []),
  ]
    .map(sellable)
    .filter((quantity) => quantity.gt(0) && quantity.lte(reach))
    .sort((a, b) => a.compare(b));
}

/**
 * What one period of a price costs at rising quantities, with its adjustments and before any tag. A quantity that
 * cannot be priced is left out, and `errors` says why if that leaves none.
 */
export function priceCurve(
  price: Price,
  { id, sku, name, parameters, recordType, category, customFields }: Subject,
  circumstances: Circumstances,
): { points: CurvePoint[]; errors: PricingResult['errors'] } {
  // Sold once, a line costs what one period of it would.
  const prices = [
    {
      ...price,
      unit: { ...price.unit, termDimension: null },
      attributes: [],
      priceTagCodes: [],
      priceTags: [],
      effectiveFrom: null,
      effectiveThrough: null,
    },
  ];
  const product: Product = {
    id,
    sku,
    name,
    parameters,
    recordType,
    category,
    customFields,
    priceModel: 'ONE_TIME',
    prices,
  };
  const header = { currency: price.currency, startDate: circumstances.today };
  const results = [...new Set(quantitiesFor(price).map((each) => formatDecimal(each)))].map((quantity) => ({
    quantity,
    ...priceQuote({ ...header, lines: [{ sku, quantity }] }, { products: [product] }, circumstances),
  }));
  const points = results.flatMap(({ quantity, quote }) => (quote ? [{ quantity, total: quote.totalPrice }] : []));
  return { points, errors: points.length > 0 ? [] : (results[0]?.errors ?? []) };
}
