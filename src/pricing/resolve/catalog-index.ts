import type { Catalog, OfferingRate, PriceTag, Product } from '../model/catalog.js';
import type { Relationship } from '../model/relationships.js';
import type { OfferingRef } from '../model/request.js';
import { matchesFilter } from '../relationships/product-filter.js';

/** Look-ups over a catalog. The rarer ones are built when first used. */
export class CatalogIndex {
  private readonly bySku = new Map<string, Product>();
  private readonly tagsBy = { id: new Map<string, PriceTag>(), code: new Map<string, PriceTag>() };
  private readonly relationships = new Map<Product, readonly Relationship[]>();
  private byName: Map<string, Product[]> | undefined;
  private byPriceId: Map<string, Product> | undefined;

  constructor(private readonly catalog: Catalog) {
    for (const product of catalog.products) this.bySku.set(product.sku, product);
    for (const tag of catalog.priceTags ?? []) {
      this.tagsBy.id.set(tag.id, tag);
      this.tagsBy.code.set(tag.code, tag);
    }
  }

  /** First choice first. Null where every price is a candidate. */
  get priceBookCodes(): readonly string[] | null {
    return this.catalog.priceBookCodes ?? null;
  }

  product(sku: string): Product | undefined {
    return this.bySku.get(sku);
  }

  productsNamed(name: string): readonly Product[] {
    if (this.byName === undefined) {
      this.byName = new Map();
      for (const product of this.bySku.values()) {
        const key = product.name.toLowerCase();
        const namesakes = this.byName.get(key) ?? [];
        namesakes.push(product);
        this.byName.set(key, namesakes);
      }
    }
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  productOfPrice(priceId: string): Product | undefined {
    this.byPriceId ??= new Map(this.catalog.products.flatMap((each) => each.prices.map(({ id }) => [id, each])));
    return this.byPriceId.get(priceId);
  }

  rate({ offeringCode, rateCode }: OfferingRef): OfferingRate | undefined {
    return this.catalog.rates?.find((rate) => rate.offeringCode === offeringCode && rate.code === rateCode);
  }

  /** Those that the product is a base of. */
  relationshipsOf(product: Product): readonly Relationship[] {
    const found =
      product.relationships ??
      this.relationships.get(product) ??
      (this.catalog.relationships ?? []).filter(({ base }) => matchesFilter(base, product));
    this.relationships.set(product, found);
    return found;
  }

  tag(by: 'id' | 'code', key: string): PriceTag | undefined {
    return this.tagsBy[by].get(key);
  }
}
