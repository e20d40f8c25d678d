import type { Product, TaxRate } from '../model/catalog.js';
import type { LineTax } from '../model/priced.js';
import type { Customer } from '../model/request.js';
import type { Money } from '../money/money.js';
import { exact, HUNDRED } from '../numbers/exact.js';
import { divideRounded } from '../numbers/rounding.js';

export interface Tax {
  rate: LineTax | null;
  amount: Money;
  /** What the buyer pays. */
  total: Money;
}

export type TaxRateOf = (product: Pick<Product, 'taxCode' | 'taxMode'>) => LineTax | null;

/** The rates that apply to a customer: that of its region, else of its country, else the one for everywhere. */
export function taxRates(rates: readonly TaxRate[], customer: Customer | null): TaxRateOf {
  const applies = ({ country, region }: TaxRate): boolean =>
    (country == null || country === customer?.country) &&
    (region == null || region.toUpperCase() === customer?.region?.toUpperCase());
  const closeness = ({ country, region }: TaxRate): number => Number(country != null) + Number(region != null);
  const closestLast = customer?.taxExempt ? [] : rates.filter(applies).sort((a, b) => closeness(a) - closeness(b));
  const byCode = new Map<unknown, TaxRate>(closestLast.map((rate) => [rate.taxCode, rate]));

  return ({ taxCode, taxMode = 'EXCLUSIVE' }) => {
    const rate = byCode.get(taxCode);
    if (rate === undefined) return null;
    return {
      taxCode: rate.taxCode,
      country: rate.country ?? null,
      region: rate.region ?? null,
      percent: rate.percent,
      mode: taxMode,
    };
  };
}

/** Exclusive tax comes on top of the price. Inclusive tax is a part of it. */
export function taxOn(price: Money, rate: LineTax | null): Tax {
  if (rate === null) return { rate, amount: 0n, total: price };
  const percent = exact(rate.percent);
  const part = percent.div(rate.mode === 'INCLUSIVE' ? HUNDRED.add(percent) : HUNDRED);
  const amount = divideRounded(price * part.n, part.d);
  return { rate, amount, total: rate.mode === 'INCLUSIVE' ? price : price + amount };
}
