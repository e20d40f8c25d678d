import { InputType } from 'type-graphql';
import { Optional } from '../graphql/fields.js';
import { CustomFieldInput } from './custom-fields/custom-field.js';
import { FeatureInput } from './features/feature.js';
import { OfferingInput } from './offerings/offering.js';
import { PriceBookInput } from './price-books/price-book.js';
import { PriceTagInput } from './price-tags/price-tag.js';
import { ProductInput } from './products/product-input.js';
import { RelationshipInput } from './relationships/relationship.js';
import { TaxRateInput } from './tax-rates/tax-rate.js';
import { UnitInput } from './units/unit.js';

@InputType({ description: 'Any part of a catalog. Items may refer to each other in any order.' })
export class CatalogInput {
  @Optional(() => [CustomFieldInput], 'Custom fields, matched by code.') customFields?: CustomFieldInput[] | null;
  @Optional(() => [UnitInput], 'Units, matched by name.') units?: UnitInput[] | null;
  @Optional(() => [PriceBookInput], 'Price books, matched by code.') priceBooks?: PriceBookInput[] | null;
  @Optional(() => [PriceTagInput], 'Tags, matched by code.') priceTags?: PriceTagInput[] | null;
  @Optional(() => [FeatureInput], 'Features, matched by code.') features?: FeatureInput[] | null;
  @Optional(() => [ProductInput], 'Products, matched by SKU.') products?: ProductInput[] | null;
  @Optional(() => [RelationshipInput], 'Relationships, matched by code.') relationships?: RelationshipInput[] | null;
  @Optional(() => [OfferingInput], 'Offerings, matched by code.') offerings?: OfferingInput[] | null;
  @Optional(() => [TaxRateInput], 'Tax rates, matched by tax code, country and region.')
  taxRates?: TaxRateInput[] | null;
}
