export interface Place {
  label: string;
  to: string;
}

export const PRODUCTS = { label: 'Products', to: '/catalog/products' };
export const FEATURES = { label: 'Features', to: '/catalog/products/features' };
export const UNITS = { label: 'Units', to: '/catalog/products/units' };
export const PRICES = { label: 'Prices', to: '/catalog/pricing' };
export const BOOKS = { label: 'Price books', to: '/catalog/pricing/books' };
export const TAGS = { label: 'Tags', to: '/catalog/pricing/tags' };
export const RELATIONSHIPS = { label: 'Relationships', to: '/catalog/pricing/relationships' };
export const OFFERINGS = { label: 'Offerings', to: '/catalog/offerings' };

export const PRODUCT_TABS = [PRODUCTS, FEATURES, UNITS];
export const PRICING_TABS = [PRICES, BOOKS, TAGS, RELATIONSHIPS];

export function pathOf(list: Place, { id }: { id: string }): string {
  return `${list.to}/${id}`;
}

export function placeOf(list: Place, item: { id: string; name: string }): Place {
  return { label: item.name, to: pathOf(list, item) };
}

export function ratePath(offering: { id: string }, code: string, action: '' | '/edit' = ''): string {
  return `${pathOf(OFFERINGS, offering)}/rate${action}?code=${encodeURIComponent(code)}`;
}
