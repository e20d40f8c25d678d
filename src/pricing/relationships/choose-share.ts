import type { Relationship } from '../model/relationships.js';
import type { Selection } from '../resolve/resolved.js';

/**
 * The relationship that prices a line as a percentage of others. A product may have one for each currency. One of bundle
 * scope leaves a line outside any bundle at its own price.
 */
export function chooseShare(
  relationships: readonly Relationship[],
  { product, option }: Selection,
  currency: string | null,
): Relationship | null {
  const inBundle = option !== null || Boolean(product.options?.length) || Boolean(product.dynamicOptions?.length);
  const shares = relationships.filter(
    ({ type, scope }) => type === 'PERCENT_OF_TOTAL' && (scope === 'QUOTE' || inBundle),
  );
  return shares.find((share) => (share.currency ?? currency) === currency) ?? shares[0] ?? null;
}
