import { Ctx, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action } from '../../access/operations.js';
import { Optional, RequiredArg } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { CATALOG_EDIT } from '../editing/item-actions.js';
import { Offering } from '../offerings/offering.js';
import { Product } from '../products/product.js';
import { publishOfferings, unpublishOfferings } from './publish-offerings.js';
import { publishProducts } from './publish-products.js';
import { unpublishProducts } from './unpublish-products.js';

@ObjectType({ description: 'How publishing or unpublishing went.' })
class ProductsPayload extends Payload {
  @Optional(() => [Product], 'The products named; null after an error.') products?: Product[];
}

@ObjectType({ description: 'How publishing or unpublishing went.' })
class OfferingsPayload extends Payload {
  @Optional(() => [Offering], 'The offerings named; null after an error.') offerings?: Offering[];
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

  @Action(
    () => OfferingsPayload,
    CATALOG_EDIT,
    'Copies offerings to the storefront, with their products and public rates.',
  )
  async offeringsPublish(
    @Ctx() work: Work,
    @RequiredArg('codes', () => [String], 'The offerings.') codes: string[],
  ): Outcome<OfferingsPayload> {
    return { offerings: await publishOfferings(work, codes) };
  }

  @Action(() => OfferingsPayload, CATALOG_EDIT, 'Takes offerings off the storefront.')
  async offeringsUnpublish(
    @Ctx() work: Work,
    @RequiredArg('codes', () => [String], 'The offerings.') codes: string[],
  ): Outcome<OfferingsPayload> {
    return { offerings: await unpublishOfferings(work, codes) };
  }
}
