import type { Price, PriceTier } from '../model/catalog.js';
import { exact, ONE, ZERO, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { counted, timesPeriods, titled, type Change } from './change.js';
import type { Slice } from './slice.js';
import { climb, type Stair } from './staircase.js';

export interface ListPrice {
  /** These add up to the list total. */
  charges: Change[];
  /** The tiers' own discounts, which count as system discount. */
  multipliers: Change[];
}

/** The price's method gives the price of one period, which is due for each period of the slice. */
export function listPrice(price: Price, slice: Slice): ListPrice {
  switch (price.method ?? 'UNIT') {
    case 'UNIT':
      return { charges: [byUnit(price, slice)], multipliers: [] };
    case 'PACKAGE':
      return { charges: [byPackage(price, slice)], multipliers: [] };
    case 'FORMULA':
      return { charges: [byFormula(price, slice)], multipliers: [] };
    case 'VOLUME':
    case 'BLOCK':
    case 'TIERED':
      return byTiers(price, slice);
  }
}

function byUnit(price: Price, slice: Slice): Change {
  const each = needed(price, 'listPrice');
  const quantity = formatDecimal(slice.quantity);
  const unitPrice = formatDecimal(each);
  return {
    stage: 'LIST',
    description: `List price: ${quantity} × ${unitPrice}${timesPeriods(slice)}`,
    rule: { id: price.id, code: null, tier: null },
    quantity,
    unitPrice,
    amount: each.mul(slice.quantity).mul(slice.periods),
  };
}

function byPackage(price: Price, slice: Slice): Change {
  const each = needed(price, 'listPrice');
  const size = needed(price, 'packageSize');
  const packages = slice.quantity.div(size).ceil();
  const working = `${counted(packages, 'package')} of ${formatDecimal(size)} × ${formatDecimal(each)}`;
  return {
    stage: 'LIST',
    description: `List price: ${working}${timesPeriods(slice)}`,
    rule: { id: price.id, code: null, tier: null },
    quantity: formatDecimal(slice.quantity),
    unitPrice: null,
    amount: each.mul(packages).mul(slice.periods),
  };
}

/** The row does not show the formula, which may read fields that the buyer is not meant to see. */
function byFormula(price: Price, slice: Slice): Change {
  if (slice.formulaPrice === undefined) throw new TypeError(`The formula of the price ${price.id} was not worked out.`);
  return {
    stage: 'LIST',
    description: `List price by formula: ${formatDecimal(slice.formulaPrice)}${timesPeriods(slice)}`,
    rule: { id: price.id, code: null, tier: null },
    quantity: formatDecimal(slice.quantity),
    unitPrice: null,
    amount: slice.formulaPrice.mul(slice.periods),
  };
}

function byTiers(price: Price, slice: Slice): ListPrice {
  const tiers = price.tiers ?? [];
  const { stairs, top } = climb(tiers, slice.quantity);
  if (top === null) throw new RangeError(`The price ${price.id} has no tier for ${formatDecimal(slice.quantity)}.`);

  const result: ListPrice = { charges: [], multipliers: [] };
  for (const stair of price.method === 'TIERED' ? stairs : [{ ...top, size: slice.quantity }]) {
    const charge = tierCharge(price, stair, slice);
    result.charges.push(charge);
    const multiplier = exact(stair.tier.multiplier ?? '1');
    if (multiplier.equals(ONE)) continue;
    result.multipliers.push({
      ...charge,
      stage: 'TIER_MULTIPLIER',
      description: `${titled('Multiplier', stair.number, tiers)}: × ${formatDecimal(multiplier)}`,
      unitPrice: null,
      amount: charge.amount.mul(multiplier.sub(ONE)),
    });
  }
  return result;
}

function tierCharge(price: Price, { tier, number, size }: Stair<PriceTier>, slice: Slice): Change & { amount: Exact } {
  const each = tier.unitPrice == null ? null : exact(tier.unitPrice);
  const flat = tier.flatPrice == null ? null : exact(tier.flatPrice);
  const quantity = formatDecimal(size);
  const unitPrice = each && formatDecimal(each);
  const terms = [each && `${quantity} × ${unitPrice}`, flat && `${formatDecimal(flat)} flat`].filter(Boolean);
  const working = terms.length > 1 && slice.time !== null ? `(${terms.join(' + ')})` : terms.join(' + ');
  return {
    stage: 'LIST',
    description: `${titled('List price', number, price.tiers ?? [])}: ${working}${timesPeriods(slice)}`,
    rule: { id: price.id, code: null, tier: number },
    quantity,
    unitPrice,
    amount: (each?.mul(size) ?? ZERO).add(flat ?? ZERO).mul(slice.periods),
  };
}

/** A catalog that skipped `checkPrice` must fail loudly rather than sell for nothing. */
function needed(price: Price, field: 'listPrice' | 'packageSize'): Exact {
  const value = price[field];
  if (value == null) throw new TypeError(`The price ${price.id} has no ${field}. Run checkPrice on the catalog.`);
  return exact(value);
}
