import { OptionResolver } from './bundles/option-resolver.js';
import { CustomFieldResolver } from './custom-fields/custom-field-resolver.js';
import { FeatureResolver } from './features/feature-resolver.js';
import { ImportResolver } from './import-resolver.js';
import { PriceBookFields, PriceBookResolver } from './price-books/price-book-resolver.js';
import { PriceTagResolver } from './price-tags/price-tag-resolver.js';
import { PriceResolver } from './prices/price-resolver.js';
import { ProductFields } from './products/product-fields.js';
import { ProductResolver } from './products/product-resolver.js';
import { PublishingResolver } from './publishing/publishing-resolver.js';
import { UnitResolver } from './units/unit-resolver.js';

export const CATALOG_RESOLVERS = [
  CustomFieldResolver,
  FeatureResolver,
  ImportResolver,
  OptionResolver,
  PriceBookFields,
  PriceBookResolver,
  PriceResolver,
  PriceTagResolver,
  ProductFields,
  ProductResolver,
  PublishingResolver,
  UnitResolver,
] as const;
