import { InputType } from 'type-graphql';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { KEY } from '../../graphql/input-rules.js';
import { MAX_OPTIONS, OptionInput } from '../bundles/option.js';
import { MAX_PRICES, PriceInput } from '../prices/price.js';
import { Product } from './product.js';

@InputType({
  description: 'Changes to a product. A field left out stays, null resets it, and a list replaces the old one.',
})
export class ProductUpdateInput extends inputOf(Product, {
  omit: ['sku', 'publishStatus', 'lastPublishedAt', 'lastPublishedById'],
}) {
  @Optional(() => [PriceInput], 'All of its prices, in every book.', { maxItems: MAX_PRICES })
  prices?: PriceInput[] | null;
  @Optional(() => [OptionInput], 'All of its options, in display order.', { maxItems: MAX_OPTIONS })
  options?: OptionInput[] | null;
}

@InputType({ description: 'A product. A new one needs a name and a price model, and starts unpublished.' })
export class ProductInput extends ProductUpdateInput {
  @Required(() => String, 'Unique. It never changes.', KEY) sku!: string;
}
