import type { Work } from '../../access/context.js';
import { flattenLines, skusNamedBy, type QuoteCatalog } from '../../catalog/sources/gather-catalog.js';
import { isInEffect, type LineRequest } from '../../pricing/index.js';
import { namesProduct, placedLines, type Draft, type Locator } from '../pricing/draft.js';
import { sourceFor } from '../pricing/price-draft.js';

/**
 * The engine sees only the pinned copy of a product, which may since have been renamed or withdrawn. So an added line
 * that touches one gets the SKU that it means today, or is reported if nothing that it means is on sale.
 */
export async function checkAddedAgain(
  work: Work,
  pinned: QuoteCatalog,
  draft: Draft,
  added: LineRequest[],
  at: Locator,
): Promise<void> {
  const source = sourceFor(work);
  const isAdded = new Set(flattenLines(added));
  const current = await source.products(await skusNamedBy(source, [...isAdded]));
  const onSale = current.filter((product) => product.status === 'ACTIVE' && isInEffect(product, work.today));

  for (const { line, path } of placedLines(draft.lines).filter(({ line }) => isAdded.has(line))) {
    const [meant, rival] = onSale.filter((product) => namesProduct(line, product));
    const kept = pinned.products.find((product) => product.sku === meant?.sku || namesProduct(line, product));
    if (!kept || rival) continue;
    if (meant) line.sku = meant.sku;
    else {
      const by = line.sku ? 'sku' : line.productName ? 'productName' : 'priceId';
      work.report.error('INVALID_INPUT', `${kept.sku} is no longer on sale under this ${by}.`, at([...path, by]));
    }
  }
}
