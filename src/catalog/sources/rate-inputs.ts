import type { Loaders } from '../../db/loaders.js';
import { pick } from '../../graphql/derived-types.js';
import type { OfferingRate, OfferingRef } from '../../pricing/index.js';
import type { Offering, OfferingItem, OfferingType } from '../offerings/offering.js';
import type { Rate } from '../offerings/rate.js';
import { priceInputs, type PriceInputs } from './pricing-inputs.js';

/** What a quote pins of an offering: one version of a rate, and the items that it was for. */
export interface RateInputs extends OfferingRate {
  type: OfferingType;
  items: OfferingItem[];
  prices: { sku: string; price: PriceInputs }[];
}

export async function rateInputs(catalog: Loaders, offering: Offering, rate: Rate): Promise<RateInputs> {
  const prices = await Promise.all(
    rate.prices.map(async ({ sku, price }, i) =>
      price.active
        ? [{ sku, price: await priceInputs(catalog, { ...price, id: `${rate.id}:${i}`, priceBookCode: null }) }]
        : [],
    ),
  );
  return {
    ...pick(rate, ['id', 'code', 'version', 'currency', 'billingPeriod', 'accountId', 'percent']),
    ...pick(offering, ['type', 'items', 'scopeSkus']),
    offeringCode: offering.code,
    offeringName: offering.name,
    prices: prices.flat(),
  };
}

export function findRate(
  rates: readonly RateInputs[],
  { offeringCode, rateCode }: OfferingRef,
): RateInputs | undefined {
  return rates.find((rate) => rate.offeringCode === offeringCode && rate.code === rateCode);
}
