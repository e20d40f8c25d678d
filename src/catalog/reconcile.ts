import type { Work } from '../access/context.js';
import { isChange, type Edit } from './editing/item-type.js';
import { recheckOfferings } from './offerings/recheck-offerings.js';
import type { Product } from './products/product.js';
import { outdateBases } from './publishing/outdate.js';
import { checkOverlaps } from './relationships/check-overlaps.js';
import type { Relationship } from './relationships/relationship.js';

interface Edits {
  products?: readonly Edit<Product>[];
  relationships?: readonly Edit<Relationship>[];
}

/** Looks at how written edits meet the rest of the catalog. It comes last, so that one import can change both sides. */
export async function reconcile(work: Work, edits: Edits): Promise<void> {
  const products = (edits.products ?? []).filter(isChange);
  const relationships = (edits.relationships ?? []).filter(isChange);
  if (products.length + relationships.length === 0) return;
  await checkOverlaps(work, products, relationships);
  await recheckOfferings(work, products);
  await outdateBases(
    work.store,
    relationships.flatMap(({ before, after }) => (before ? [before, after] : [after])),
  );
}
