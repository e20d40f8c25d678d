import { ID, ObjectType } from 'type-graphql';
import { DynamicOption } from '../catalog/bundles/dynamic-option.js';
import { Option } from '../catalog/bundles/option.js';
import { Feature } from '../catalog/features/feature.js';
import { PriceTag } from '../catalog/price-tags/price-tag.js';
import { Price } from '../catalog/prices/price.js';
import { Product } from '../catalog/products/product.js';
import { COPIED_FEATURE_FIELDS, tagsOf, type PublishedCopy } from '../catalog/publishing/published-copy.js';
import { UNIT_INPUTS, type PriceInputs, type TagInputs } from '../catalog/sources/pricing-inputs.js';
import { Unit } from '../catalog/units/unit.js';
import { extended } from '../db/collections.js';
import { viewOf } from '../graphql/derived-types.js';
import { Optional, Required } from '../graphql/fields.js';
import { DateTime, Json } from '../graphql/scalars.js';

// Partners see these types under these names. The storefront's schema drops "Published" from them.

@ObjectType({ description: 'A unit of measure: what a price counts, and for how long.' })
export class PublishedUnit extends viewOf(Unit, UNIT_INPUTS) {}

@ObjectType({ description: 'A capability of a product. In a bundle, it can head a group of options.' })
export class PublishedFeature extends viewOf(Feature, COPIED_FEATURE_FIELDS) {}

@ObjectType({ description: 'A tiered rule that replaces or discounts a price.' })
export class PublishedPriceTag extends viewOf(PriceTag, [
  'code',
  'name',
  'kind',
  'mode',
  'basis',
  'sequence',
  'tiers',
  'currency',
  'uomDimension',
  'effectiveFrom',
  'effectiveThrough',
]) {}

@ObjectType({ description: 'What a product costs in one unit and currency.' })
export class PublishedPrice extends viewOf(Price, [
  'uom',
  'currency',
  'method',
  'listPrice',
  'tiers',
  'packageSize',
  'adjustments',
  'attributes',
  'effectiveFrom',
  'effectiveThrough',
]) {
  @Required(() => ID, 'Pass it as `priceId` to quote this price.') id!: string;
  @Optional(() => String, "The code of its book; null for a rate's price.") priceBookCode!: string | null;
  @Required(() => PublishedUnit, 'Its unit.') unit!: PublishedUnit;
  @Required(() => [PublishedPriceTag], 'The tags that apply to every line with this price.') priceTags!: TagInputs[];
}

@ObjectType({ description: 'A product as it was last published.' })
export class PublishedProduct extends viewOf(Product, [
  'sku',
  'name',
  'recordType',
  'description',
  'longDescription',
  'imageUrl',
  'category',
  'effectiveFrom',
  'effectiveThrough',
  'soldIndependently',
  'priceModel',
  'defaultUom',
  'defaultQuantity',
  'defaultTerm',
  'defaultRenewalTerm',
  'autoRenew',
  'evergreen',
  'billingPeriod',
  'billingTiming',
  'freeTrialLength',
  'freeTrialUnit',
  'taxCode',
  'taxMode',
  'taxCategory',
  'bundleTemplate',
  'showIncludedOptions',
  'parameters',
]) {
  @Required(() => ID, 'Never changes.') id!: string;
  @Required(() => Boolean, 'Whether it is a bundle, which a line can configure.') configurable!: boolean;
  @Required(() => [PublishedFeature], 'Its features, in display order.') features!: PublishedFeature[];
  @Required(() => Json, 'Its public custom fields, by key.') customFields!: object;
  @Required(() => DateTime, 'When this copy was made.') publishedAt!: string;
  copy!: PublishedCopy;
}

@ObjectType({ description: 'A product that a bundle holds or offers.' })
export class PublishedOption extends viewOf(Option, [
  'sku',
  'name',
  'featureCode',
  'required',
  'bundled',
  'recommended',
  'linkToBundleQuantity',
  'defaultQuantity',
  'minQuantity',
  'maxQuantity',
  'quantityEditable',
]) {
  @Required(() => ID, 'Never changes.') id!: string;
  @Required(() => PublishedProduct, 'The product on offer.') product!: PublishedProduct;
  @Required(() => [PublishedPriceTag], 'The tags that apply to it in this bundle.') priceTags!: TagInputs[];
}

@ObjectType({ description: 'Lets a bundle take any of a range of products.' })
export class PublishedDynamicOption extends viewOf(DynamicOption, [
  'name',
  'maxProducts',
  'linkToBundleQuantity',
  'defaultQuantity',
  'minQuantity',
  'maxQuantity',
  'quantityEditable',
]) {
  @Required(() => [PublishedProduct], 'The published products that it admitted when the bundle was published.')
  products!: PublishedProduct[];
  @Required(() => [PublishedPriceTag], 'The tags that apply to them in this bundle.') priceTags!: TagInputs[];
}

// A cached copy is shown many times, so its views last as long as it does.
const priceViews = new WeakMap<PriceInputs, PublishedPrice>();
const productViews = new WeakMap<PublishedCopy, PublishedProduct>();

export function toPublishedPrice(copy: { priceTags: TagInputs[] }, price: PriceInputs): PublishedPrice {
  return keptIn(priceViews, price, () => extended(price, { uom: price.unit.name, priceTags: tagsOf(copy, price) }));
}

export function toPublishedProduct(copy: PublishedCopy): PublishedProduct {
  return keptIn(productViews, copy, viewOfCopy);
}

function viewOfCopy(copy: PublishedCopy): PublishedProduct {
  const { product, listed, effectiveFrom, effectiveThrough, publishedAt } = copy;
  const soldIndependently = listed && product.soldIndependently;
  return extended(product, {
    effectiveFrom,
    effectiveThrough,
    soldIndependently,
    configurable: product.recordType === 'BUNDLE',
    publishedAt,
    copy,
  });
}

function keptIn<Source extends object, View>(
  views: WeakMap<Source, View>,
  source: Source,
  make: (source: Source) => View,
): View {
  let view = views.get(source);
  if (view === undefined) views.set(source, (view = make(source)));
  return view;
}
