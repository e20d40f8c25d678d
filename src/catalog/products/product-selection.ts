import { InputType, ObjectType } from 'type-graphql';
import { Optional } from '../../graphql/fields.js';
import type { ProductFilter } from '../../pricing/index.js';
import { EXPRESSION } from '../formulas/parameter.js';

const description = 'Products by SKU, by a condition, or by either.';

@ObjectType('ProductSelection', { description })
@InputType('ProductFilterInput', { description })
export class ProductSelection implements ProductFilter {
  @Optional(() => [String], 'These SKUs.', { maxItems: 1000 }) skus?: string[] | null;
  @Optional(() => String, "A condition on `product.*`, such as `like(product.sku, 'db/%')`.", EXPRESSION)
  where?: string | null;
}
