import { Ctx, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { Optional, RequiredArg } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { CATALOG_EDIT } from '../editing/item-actions.js';
import { Product } from '../products/product.js';
import { publishProducts } from './publish-products.js';
import { unpublishProducts } from './unpublish-products.js';

@ObjectType({ description: 'How publishing or unpublishing went.' })
class ProductsPayload extends Payload {
  @Optional(() => [Product], 'The products named; null after an error.') products?: Product[];
}

@Resolver()
export class PublishingResolver {
  @Action(
    () => ProductsPayload,
    CATALOG_EDIT,
    'Copies products to the storefront, with their options, public prices and tags.',
  )
  async productsPublish(
    @Ctx() work: Work,
    @RequiredArg('skus', () => [String], 'The products.') skus: string[],
  ): Outcome<ProductsPayload> {
    return { products: await publishProducts(work, skus) };
  }

  @Action(() => ProductsPayload, CATALOG_EDIT, 'Takes products off the storefront.')
  async productsUnpublish(
    @Ctx() work: Work,
    @RequiredArg('skus', () => [String], 'The products.') skus: string[],
  ): Outcome<ProductsPayload> {
    return { products: await unpublishProducts(work, skus) };
  }
}
