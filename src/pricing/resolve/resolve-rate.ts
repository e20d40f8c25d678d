import type { OfferingRate, Product } from '../model/catalog.js';
import type { PricingErrorCode } from '../model/notices.js';
import type { Relationship } from '../model/relationships.js';
import type { OfferingRef } from '../model/request.js';
import { quoted } from '../report.js';
import { fieldOf, type AskedLine } from '../request/asked.js';
import type { Context, Selection } from './resolved.js';

/** A line of an offering sells its product at the rate's prices, whether or not the product is sold by itself. */
export function resolveRate(
  asked: AskedLine,
  ref: OfferingRef,
  product: Product,
  context: Context,
): Required<Selection> | null {
  const { catalog, quote, customer, report } = context;
  const refuse = (code: PricingErrorCode, message: string): null =>
    report.error(code, [...fieldOf(asked, 'offering'), 'rateCode'], message);
  const name = `The rate ${quoted(ref.rateCode)} of ${quoted(ref.offeringCode)}`;

  const rate = catalog.rate(ref);
  if (rate === undefined) return refuse('INVALID_INPUT', `${name} is unknown, or not on sale today.`);
  if (rate.accountId != null && rate.accountId !== customer?.id)
    return refuse('ACCOUNT_RATE_MISMATCH', `${name} is for another account.`);
  if (quote.currency !== null && rate.currency !== quote.currency) {
    return refuse(
      'PRICEBOOK_ENTRY_MISMATCH',
      `${name} is in ${rate.currency}, and the quote in ${quote.currency}. Choose another rate.`,
    );
  }

  const prices = rate.prices.filter(({ sku }) => sku === product.sku).map(({ price }) => price);
  const relationships = [...shareOf(rate, product), ...catalog.relationshipsOf(product)];
  return { asked, product: { ...product, prices, relationships }, option: null, rate };
}

function shareOf({ id, code, percent, scopeSkus = [] }: OfferingRate, { sku }: Product): Relationship[] {
  if (percent == null) return [];
  const target = scopeSkus.length > 0 ? { skus: scopeSkus } : { where: "product.priceModel == 'RECURRING'" };
  return [
    {
      id,
      code,
      type: 'PERCENT_OF_TOTAL',
      scope: 'QUOTE',
      base: { skus: [sku] },
      target,
      percent,
      level: 'WARNING',
      ofRate: true,
    },
  ];
}
