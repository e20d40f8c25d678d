import { ApiKey } from '../access/api-key.js';
import { IdempotentRequest } from '../access/idempotency.js';
import { Tenant } from '../access/tenant.js';
import { Account } from '../accounts/account.js';
import { Option } from '../catalog/bundles/option.js';
import { CustomField } from '../catalog/custom-fields/custom-field.js';
import { Feature } from '../catalog/features/feature.js';
import { Offering } from '../catalog/offerings/offering.js';
import { Rate } from '../catalog/offerings/rate.js';
import { PriceBook } from '../catalog/price-books/price-book.js';
import { PriceTag } from '../catalog/price-tags/price-tag.js';
import { Price } from '../catalog/prices/price.js';
import { Product } from '../catalog/products/product.js';
import { PublishedCopy } from '../catalog/publishing/published-copy.js';
import { PublishedOffering } from '../catalog/publishing/published-offering.js';
import { Relationship } from '../catalog/relationships/relationship.js';
import { TaxRate } from '../catalog/tax-rates/tax-rate.js';
import { Unit } from '../catalog/units/unit.js';
import { Counter } from '../db/counter.js';
import { QuoteContent, StoredQuote } from '../quotes/stored-quote.js';
import { Reference } from '../references/reference.js';

/** Every table, each after those that it has foreign keys to. */
export const ENTITIES = [
  Tenant,
  ApiKey,
  IdempotentRequest,
  Counter,
  Reference,
  CustomField,
  Unit,
  PriceBook,
  PriceTag,
  Feature,
  Product,
  Price,
  Option,
  Relationship,
  TaxRate,
  Offering,
  Rate,
  PublishedCopy,
  PublishedOffering,
  Account,
  StoredQuote,
  QuoteContent,
];
