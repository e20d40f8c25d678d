import { indexBy } from '../../db/collections.js';
import type { Catalog, Customer, LineRequest, PriceTag, Product, QuoteRequest, TaxRate } from '../../pricing/index.js';
import type { CatalogSource } from './catalog-source.js';
import { attachedTagCodes } from './pricing-inputs.js';
import { findRate, type RateInputs } from './rate-inputs.js';

/** The part of a catalog that one quote needs, with the buyer as it was then. Products carry their relationships. */
export interface QuoteCatalog extends Required<Pick<Catalog, 'priceBookCodes' | 'products' | 'priceTags'>> {
  rates: RateInputs[];
  buyer: Buyer;
}

export interface Buyer {
  customer: Customer | null;
  /** The tax codes that were looked up for this customer, and the rates that they had. */
  taxCodes: string[];
  taxRates: TaxRate[];
}

export function newBuyer(customer: Customer | null): Buyer {
  return { customer, taxCodes: [], taxRates: [] };
}

export function nothingPinned(priceBookCodes: readonly string[], buyer: Buyer): QuoteCatalog {
  return { priceBookCodes, products: [], priceTags: [], rates: [], buyer };
}

export function flattenLines(lines: readonly LineRequest[] | null | undefined): LineRequest[] {
  return (lines ?? []).flatMap((line) => [line, ...flattenLines(line.addOns)]);
}

/**
 * Collects what a request needs, with a few statements for each level of bundles, however many lines it has. What is
 * in `pinned` already is taken from there.
 */
export async function gatherCatalog(
  source: CatalogSource,
  request: QuoteRequest,
  pinned: QuoteCatalog,
): Promise<QuoteCatalog> {
  const products = await gatherProducts(source, request, pinned);
  const rates = await gatherRates(source, request, pinned);
  const priceTags = await gatherTags(
    source,
    request,
    [...products, ...rates.map(({ prices }) => ({ prices: prices.map(({ price }) => price) }))],
    pinned,
  );
  return {
    priceBookCodes: pinned.priceBookCodes,
    products,
    priceTags,
    rates,
    buyer: await gatherTaxRates(source, products, pinned.buyer),
  };
}

/** The SKUs that lines give, and those of the products that they may mean by a name or a price ID. */
export async function skusNamedBy(source: CatalogSource, lines: readonly LineRequest[]): Promise<string[]> {
  const unnamed = lines.filter(({ sku }) => !sku);
  const found = await source.skusOf(
    unnamed.flatMap(({ productName }) => productName ?? []),
    unnamed.flatMap(({ priceId }) => priceId ?? []),
  );
  return [...lines.flatMap(({ sku }) => sku ?? []), ...found];
}

async function gatherProducts(source: CatalogSource, request: QuoteRequest, pinned: QuoteCatalog): Promise<Product[]> {
  const kept = indexBy(pinned.products, ({ sku }) => sku);
  const applies = (price: Product['prices'][number]): boolean =>
    price.currency === request.currency && pinned.priceBookCodes.includes(price.priceBookCode ?? '');

  const products: Product[] = [];
  const asked = new Set<string>();
  for (let wanted = await skusNamedBy(source, flattenLines(request.lines)); wanted.length > 0;) {
    const skus = [...new Set(wanted)].filter((sku) => !asked.has(sku));
    for (const sku of skus) asked.add(sku);
    const loaded = await source.products(skus.filter((sku) => !kept.has(sku)));
    const level = [
      ...skus.flatMap((sku) => kept.get(sku) ?? []),
      ...loaded.map((product) =>
        product.prices.every(applies) ? product : { ...product, prices: product.prices.filter(applies) },
      ),
    ];
    for (const product of level) products.push(product);
    wanted = level.flatMap(({ options = [] }) =>
      options.filter((option) => option.required === true || option.bundled).map(({ sku }) => sku),
    );
  }
  return products;
}

async function gatherTags(
  source: CatalogSource,
  request: QuoteRequest,
  holders: Parameters<typeof attachedTagCodes>[0][],
  pinned: QuoteCatalog,
): Promise<PriceTag[]> {
  const named = [request, ...flattenLines(request.lines)].flatMap(({ priceTags }) => priceTags ?? []);
  const ids = new Set(named.flatMap(({ id }) => id ?? []));
  const codes = new Set([...named.flatMap(({ code }) => code ?? []), ...holders.flatMap(attachedTagCodes)]);
  const kept = pinned.priceTags.filter(({ id, code }) => ids.has(id) || codes.has(code));
  for (const { id, code } of kept) {
    ids.delete(id);
    codes.delete(code);
  }
  const loaded = await source.priceTags([...codes], [...ids]);
  return [...indexBy([...loaded, ...kept], ({ code }) => code).values()];
}

async function gatherRates(source: CatalogSource, request: QuoteRequest, pinned: QuoteCatalog): Promise<RateInputs[]> {
  const named = (request.lines ?? []).flatMap(({ offering }) => offering ?? []);
  const unpinned = named.filter((ref) => !findRate(pinned.rates, ref));
  const rates = [...pinned.rates, ...(await source.rates(unpinned.map(({ offeringCode }) => offeringCode)))];
  return [...new Set(named.flatMap((ref) => findRate(rates, ref) ?? []))];
}

async function gatherTaxRates(source: CatalogSource, products: readonly Product[], buyer: Buyer): Promise<Buyer> {
  const codes = [...new Set(products.flatMap(({ taxCode }) => taxCode ?? []))].filter(
    (code) => !buyer.taxCodes.includes(code),
  );
  const found = (await source.taxRates(codes)).filter(
    ({ country }) => country == null || country === buyer.customer?.country,
  );
  return { ...buyer, taxCodes: [...buyer.taxCodes, ...codes], taxRates: [...buyer.taxRates, ...found] };
}
