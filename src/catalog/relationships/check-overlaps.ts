import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import { matchesFilter, type Path } from '../../pricing/index.js';
import type { Edit } from '../editing/item-type.js';
import type { Product } from '../products/product.js';
import { productsMatching } from '../products/products-matching.js';
import { Relationship } from './relationship.js';

interface Overlap {
  /** The relationships at odds. They are one and the same where a product is its own target. */
  between: [Relationship, Relationship];
  message: string;
}

/**
 * A percent-of-total price must follow from ordinary prices in one step. This reports the changed relationships, or
 * else the changed products, that would make a product both a base and a target, or a base twice in one currency.
 */
export async function checkOverlaps(
  { store, report }: Work,
  products: readonly Edit<Product>[],
  relationships: readonly Edit<Relationship>[],
): Promise<void> {
  const shares = await store.find(Relationship, { type: 'PERCENT_OF_TOTAL', status: 'ACTIVE' });
  const changed = new Map(relationships.map(({ key, path }) => [key, path]));
  const blamed = new Set<Path>();
  const blame = (path: Path, { message }: Overlap): void => {
    if (!blamed.has(path)) report.error('RELATIONSHIP_OVERLAP', message, path);
    blamed.add(path);
  };
  const pathOf = ({ between }: Overlap): Path | undefined =>
    changed.get(between[1].code) ?? changed.get(between[0].code);

  if (shares.some(({ code }) => changed.has(code))) {
    for await (const product of productsMatching(store, pluck(shares, 'base'))) {
      for (const overlap of overlapsOf(product, shares)) {
        const path = pathOf(overlap);
        if (path) blame(path, overlap);
      }
    }
  }
  for (const { after, path } of products) {
    for (const overlap of overlapsOf(after, shares)) if (!pathOf(overlap)) blame(path, overlap);
  }
}

function overlapsOf(product: Product, shares: readonly Relationship[]): Overlap[] {
  const bases = shares.filter(({ base }) => matchesFilter(base, product));
  return bases.flatMap((first, i) => {
    const overlap = (second: Relationship, role: string): Overlap => ({
      between: [first, second],
      message: `"${product.sku}" would be the base of "${first.code}" and ${role} of "${second.code}". Narrow a filter, or deactivate one.`,
    });
    return [
      ...shares.filter(({ target }) => matchesFilter(target, product)).map((second) => overlap(second, 'a target')),
      ...bases
        .slice(i + 1)
        .filter(({ currency }) => currency === first.currency)
        .map((second) => overlap(second, 'also')),
    ];
  });
}
