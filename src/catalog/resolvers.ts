import { OptionResolver } from './bundles/option-resolver.js';
import { CustomFieldResolver } from './custom-fields/custom-field-resolver.js';
import { FeatureResolver } from './features/feature-resolver.js';
import { FormulaResolver } from './formulas/formula-resolver.js';
import { ImportResolver } from './import-resolver.js';
import { OfferingResolver, RateResolver } from './offerings/offering-resolver.js';
import { PriceBookFields, PriceBookResolver } from './price-books/price-book-resolver.js';
import { PriceTagResolver } from './price-tags/price-tag-resolver.js';
import { PriceCurveResolver } from './prices/curve-resolver.js';
import { PriceResolver } from './prices/price-resolver.js';
import { ProductFields } from './products/product-fields.js';
import { ProductResolver } from './products/product-resolver.js';
import { PublishingResolver } from './publishing/publishing-resolver.js';
import { RelationshipResolver } from './relationships/relationship-resolver.js';
import { ServicePlanResolver } from './service-plans/service-plan-resolver.js';
import { TaxRateResolver } from './tax-rates/tax-rate-resolver.js';
import { UnitResolver } from './units/unit-resolver.js';

export const CATALOG_RESOLVERS = [
  CustomFieldResolver,
  FeatureResolver,
  FormulaResolver,
  ImportResolver,
  OfferingResolver,
  OptionResolver,
  PriceBookFields,
  PriceBookResolver,
  PriceCurveResolver,
  PriceResolver,
  PriceTagResolver,
  ProductFields,
  ProductResolver,
  PublishingResolver,
  RateResolver,
  RelationshipResolver,
  ServicePlanResolver,
  TaxRateResolver,
  UnitResolver,
] as const;
