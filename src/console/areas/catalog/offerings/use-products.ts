import { useData } from '../../../shared/api/use-data.js';
import { CatalogOfferingProductsDocument } from './offerings.generated.js';

const LARGEST_PAGE = 250;

/** Finds the products that an offering names by SKU. Those beyond one page go by their SKU. */
export function useProducts(items: { sku: string }[]): (sku: string) => { id?: string; name: string } {
  const skus = [...new Set(items.map(({ sku }) => sku))].slice(0, LARGEST_PAGE);
  const { data } = useData({ query: CatalogOfferingProductsDocument, variables: { skus }, pause: skus.length === 0 });
  return (sku) => data?.products.nodes.find((product) => product.sku === sku) ?? { name: sku };
}
