import { createHash } from 'node:crypto';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import { SearchIndex } from '../../db/search-index.js';
import { isInEffect, type EffectiveWindow, type IsoDate, type PriceModel, type Status } from '../../pricing/index.js';
import type { DynamicOption } from '../bundles/dynamic-option.js';
import type { Option } from '../bundles/option.js';
import type { CustomValues } from '../custom-fields/custom-values.js';
import type { Feature } from '../features/feature.js';
import type { ProductCategory, RecordType } from '../products/product-enums.js';
import type { Product } from '../products/product.js';
import {
  OPTION_INPUTS,
  PRODUCT_INPUTS,
  type PriceInputs,
  type RelationshipInputs,
  type TagInputs,
} from '../sources/pricing-inputs.js';

export const COPIED_PRODUCT_FIELDS = [
  ...PRODUCT_INPUTS,
  'description',
  'longDescription',
  'imageUrl',
  'referenceSku',
  'taxCategory',
  'bundleTemplate',
  'showIncludedOptions',
] as const;
export const COPIED_OPTION_FIELDS = [...OPTION_INPUTS, 'id', 'name', 'featureCode', 'recommended'] as const;
export const COPIED_FEATURE_FIELDS = ['code', 'name', 'description'] as const;

export type CopiedOption = Pick<Option, (typeof COPIED_OPTION_FIELDS)[number]>;
export type CopiedFeature = Pick<Feature, (typeof COPIED_FEATURE_FIELDS)[number]>;

/** A product as it was published, with only its public prices, tags and custom fields. */
export interface CopiedProduct extends Pick<Product, (typeof COPIED_PRODUCT_FIELDS)[number]> {
  prices: PriceInputs[];
  options: CopiedOption[];
  /** With the SKUs that each admitted at the time. */
  dynamicOptions: (DynamicOption & { priceTagCodes: string[]; skus: string[] })[];
  features: CopiedFeature[];
  /** The tags that the product, its prices and its options name. */
  priceTags: TagInputs[];
}

/** All that the storefront and partners read. Each row stands alone, so edits to the catalog do not reach it. */
@Entity('published_copies')
@SearchIndex('published_copies')
@Index('published_copies_sku', ['tenantId', 'sku'], { unique: true })
@Index('published_copies_name', ['tenantId', 'sortName', 'id'])
export class PublishedCopy extends TenantRow {
  /** The product's own ID. */
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') sku!: string;
  /** False for a component: a product that is reached only through a published bundle. */
  @Stored('boolean') listed!: boolean;
  @Stored('instant') publishedAt!: string;

  // These three follow the live product, so that withdrawing it takes effect at once.
  @Stored('text') status!: Status;
  @StoredOrNull('date') effectiveFrom!: string | null;
  @StoredOrNull('date') effectiveThrough!: string | null;

  @Stored('text') recordType!: RecordType;
  @Stored('text') priceModel!: PriceModel;
  @StoredOrNull('text') category!: ProductCategory | null;
  @Stored('boolean') soldIndependently!: boolean;
  @Stored('text') sortName!: string;
  @Stored('text') searchText!: string;
  /** A `facet` for each currency, feature, tag and public custom value. */
  @Stored('text') facets!: string;

  @Stored('json') product!: CopiedProduct;
  /** The prices of private books, for the partners who have those books. */
  @Stored('json') privatePrices!: PriceInputs[];
  /** What only pricing reads: every custom value, for formulas and filters, and the product's relationships. */
  @Stored('json') unseen!: { customFields: CustomValues; relationships: RelationshipInputs[] };
}

export function isOnSale(copy: EffectiveWindow & { status: Status }, today: IsoDate): boolean {
  return copy.status === 'ACTIVE' && isInEffect(copy, today);
}

export function tagsOf({ priceTags }: { priceTags: TagInputs[] }, holder: { priceTagCodes: string[] }): TagInputs[] {
  return holder.priceTagCodes.flatMap((code) => priceTags.filter((tag) => tag.code === code));
}

/** A token to filter by. It is a hash, so it matches exactly on both databases, whatever text it stands for. */
export function facet(kind: 'currency' | 'feature' | 'tag' | 'field', ...values: string[]): string {
  return createHash('sha256')
    .update(JSON.stringify([kind, ...values]))
    .digest('hex')
    .slice(0, 16);
}
