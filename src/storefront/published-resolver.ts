import { Args, Ctx, InputType, Resolver, type ClassType } from 'type-graphql';
import type { Work } from '../access/context.js';
import { Lookup, Read } from '../access/operations.js';
import { PriceModelEnum } from '../catalog/enums.js';
import {
  ProductCategoryEnum,
  RecordTypeEnum,
  type ProductCategory,
  type RecordType,
} from '../catalog/products/product-enums.js';
import { facet, isOnSale, PublishedCopy } from '../catalog/publishing/published-copy.js';
import type { Criteria } from '../db/listing.js';
import { ANY_OF, connectionType, listArgs, paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { Optional, Required, RequiredArg } from '../graphql/fields.js';
import type { PriceModel } from '../pricing/index.js';
import { PublishedProduct, toPublishedProduct } from './published-types.js';

const ALL_OF = { maxItems: 20 };

@InputType({ description: 'A value that a public custom field must have, or hold in its list.' })
class CustomFieldMatch {
  @Required(() => String, "The field's key.") name!: string;
  @Required(() => String, 'The value as text, such as `SMB` or `true`.') value!: string;
}

@InputType({ description: 'Which products to list.' })
class PublishedProductFilter {
  @Optional(() => [String], 'Any of these SKUs.', ANY_OF) sku?: string[];
  @Optional(() => [RecordTypeEnum], 'Any of these sorts of product.', ANY_OF) recordType?: RecordType[];
  @Optional(() => [PriceModelEnum], 'Any of these price models.', ANY_OF) priceModel?: PriceModel[];
  @Optional(() => [ProductCategoryEnum], 'Any of these categories.', ANY_OF) category?: ProductCategory[];
  @Optional(() => Boolean, 'Only those that can be bought outside a bundle, or only the others.')
  soldIndependently?: boolean;
  @Optional(() => String, 'A currency in which they have a public price.') currency?: string | null;
  @Optional(() => [String], 'The codes of features that they must all have.', ALL_OF) features?: string[] | null;
  @Optional(() => [String], 'The codes of tags that they must all have.', ALL_OF) priceTags?: string[] | null;
  @Optional(() => [CustomFieldMatch], 'Custom values that they must all have.', ALL_OF)
  customFields?: CustomFieldMatch[] | null;
}

const ProductPage = connectionType('PublishedProduct', PublishedProduct);
const ProductArgs = listArgs<PublishedCopy, PublishedProductFilter>('PublishedProduct', {
  filter: PublishedProductFilter,
  searches: 'the name, SKU or description',
  sorts: { NAME: 'sortName', SKU: 'sku', PUBLISHED_AT: 'publishedAt' },
});

function criteriaOf({
  currency,
  features,
  priceTags,
  customFields,
  ...equal
}: PublishedProductFilter): Criteria<PublishedCopy> {
  const facets = [
    ...(currency == null ? [] : [facet('currency', currency)]),
    ...(features ?? []).map((code) => facet('feature', code)),
    ...(priceTags ?? []).map((code) => facet('tag', code)),
    ...(customFields ?? []).map(({ name, value }) => facet('field', name, value)),
  ];
  return { equal: { ...equal, listed: true, status: 'ACTIVE' }, containing: { facets } };
}

/** The queries for the published catalog, under the names that one schema gives them. */
export function publishedResolver(names: { one: string; page: string }): ClassType {
  @Resolver()
  class PublishedResolver {
    @Lookup(
      () => PublishedProduct,
      { name: names.one, permission: 'published:read' },
      'One published product that is on sale today.',
    )
    async one(
      @Ctx() { catalog, today }: Work,
      @RequiredArg('sku', () => String, 'Its SKU.') sku: string,
    ): Promise<PublishedProduct | null> {
      const copy = await catalog.one(PublishedCopy, 'sku', sku);
      return copy?.listed && isOnSale(copy, today) ? toPublishedProduct(copy) : null;
    }

    @Read(
      () => ProductPage,
      { name: names.page, permission: 'published:read' },
      'A page of the published products that are on sale today.',
    )
    page(
      @Ctx() { catalog, today }: Work,
      @Args(() => ProductArgs) args: ListArgs<PublishedCopy, PublishedProductFilter>,
    ): Promise<Connection<PublishedProduct>> {
      const criteria = { ...criteriaOf(args.filter ?? {}), search: args.search, effectiveOn: today };
      return paginate(catalog.list(PublishedCopy, criteria), args, toPublishedProduct);
    }
  }
  return PublishedResolver;
}
