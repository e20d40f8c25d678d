import { useData, type Loaded } from '../api/use-data.js';
import { useViewer } from '../viewer.js';
import { SellableDocument, type SellableQuery } from './sellable.generated.js';

type Published = NonNullable<SellableQuery['publishedProduct']>;
export type SellableOption = Published['options'][number];
export type Sellable = Published;

/** Staff sell from the live catalog, and partners from the published one. Only that lists a dynamic option's products. */
export function sellableOf({ product, publishedProduct }: SellableQuery): Sellable | null {
  if (!product) return publishedProduct;
  return {
    ...product,
    features: product.features.map(({ feature }) => feature),
    dynamicOptions: product.dynamicOptions.map((option) => ({
      ...option,
      products: publishedProduct?.dynamicOptions.find(({ name }) => name === option.name)?.products ?? [],
    })),
  };
}

export function useSellable(sku: string, currency: string): Loaded<SellableQuery> {
  return useData({ query: SellableDocument, variables: { sku, currency, staff: useViewer().can('catalog:read') } });
}

/** The SKU stands in until the name has loaded. */
export function useSellableName(sku: string, currency: string): string {
  const { data } = useSellable(sku, currency);
  return (data && sellableOf(data)?.name) ?? sku;
}
