import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME, DateTimeRange } from '../../graphql/connection.js';
import type { Range } from '../../db/listing.js';
import { Optional } from '../../graphql/fields.js';
import { CalendarDate } from '../../graphql/scalars.js';
import type { PriceModel, Status } from '../../pricing/index.js';
import { itemResolver } from '../editing/item-resolver.js';
import { PriceModelEnum, StatusEnum } from '../enums.js';
import { reconcile } from '../reconcile.js';
import * as enums from './product-enums.js';
import { ProductInput, ProductUpdateInput } from './product-input.js';
import { PRODUCTS } from './product-type.js';
import { saveProducts, toProductChange } from './save-products.js';

@InputType({ description: 'Which products to list.' })
class ProductFilter {
  @Optional(() => [String], 'Any of these SKUs.', ANY_OF) sku?: string[];
  @Optional(() => [enums.RecordTypeEnum], 'Any of these sorts of product.', ANY_OF) recordType?: enums.RecordType[];
  @Optional(() => [PriceModelEnum], 'Any of these price models.', ANY_OF) priceModel?: PriceModel[];
  @Optional(() => [enums.ProductCategoryEnum], 'Any of these categories.', ANY_OF) category?: enums.ProductCategory[];
  @Optional(() => [StatusEnum], 'Any of these statuses.', ANY_OF) status?: Status[];
  @Optional(() => [enums.PublishStatusEnum], 'Any of these publishing statuses.', ANY_OF)
  publishStatus?: enums.PublishStatus[];
  @Optional(() => Boolean, 'Only those that can be quoted outside a bundle, or only the others.')
  soldIndependently?: boolean;
  @Optional(() => CalendarDate, 'A day inside their window.') effectiveOn?: string;
  @Optional(() => DateTimeRange, 'When they were last edited.') updatedAt?: Range;
}

export const ProductResolver = itemResolver(PRODUCTS, {
  input: ProductInput,
  updateInput: ProductUpdateInput,
  async save(work, inputs) {
    const products = await saveProducts(work, inputs.map(toProductChange));
    await reconcile(work, { products });
    return products;
  },
  filter: ProductFilter,
  criteria: ({ effectiveOn, updatedAt, ...equal }) => ({ equal, effectiveOn, within: { updatedAt } }),
  searches: 'the name, SKU or description',
  sorts: { NAME: 'sortName', SKU: 'sku', ...BY_TIME },
});
