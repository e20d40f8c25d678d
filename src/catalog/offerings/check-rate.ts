import { groupBy } from '../../db/collections.js';
import type { Report } from '../../graphql/report.js';
import { checkWindow } from '../../pricing/index.js';
import type { Located } from '../editing/item-type.js';
import { checkPrices } from '../prices/check-prices.js';
import type { KnownItems } from '../products/known-items.js';
import type { Offering } from './offering.js';
import type { Rate } from './rate.js';

export function checkRate(
  offering: Offering,
  { value: rate, path }: Located<Rate>,
  known: KnownItems,
  report: Report,
): void {
  report.errorsAt(path, checkWindow(rate));
  known.require('ACCOUNT', rate.accountId, [...path, 'accountId']);
  if (rate.public && rate.accountId !== null)
    report.error('BUSINESS_LOGIC_ERROR', "One account's rate cannot be public.", [...path, 'public']);
  if (rate.percent !== null && offering.type !== 'PERCENT_OF_TOTAL') {
    report.error('INVALID_INPUT', 'Only the rate of a PERCENT_OF_TOTAL offering has a percent.', [...path, 'percent']);
  }

  const prices = rate.prices.map(({ sku, price }, i) => ({ sku, row: price, at: [...path, 'prices', i] }));
  for (const [sku, own] of groupBy(prices, (price) => price.sku)) {
    const product = known.products.get(sku);
    if (!offering.items.some((item) => item.sku === sku)) {
      for (const { at } of own)
        report.error('INVALID_INPUT', `"${sku}" is not an item of "${offering.code}".`, [...at, 'sku']);
    } else if (product) {
      checkPrices(
        { after: product, path },
        own.map(({ row, at }) => ({ row, path: [...at, 'price'], changed: true })),
        known,
        report,
      );
    }
  }
}
