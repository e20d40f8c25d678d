import { Entity, Index } from 'typeorm';
import { Stored } from '../db/columns.js';
import { TenantRow } from '../db/row.js';

export const NOUNS = {
  UNIT: 'unit',
  PRICE_BOOK: 'price book',
  PRICE: 'price',
  PRICE_TAG: 'price tag',
  FEATURE: 'feature',
  CUSTOM_FIELD: 'custom field',
  PRODUCT: 'product',
  PUBLISHED_COPY: 'the published copy of',
  RELATIONSHIP: 'relationship',
  TAX_RATE: 'tax rate',
  OFFERING: 'offering',
  PUBLISHED_OFFERING: 'the published copy of the offering',
  ACCOUNT: 'account',
  QUOTE: 'quote',
  BILLING_ENTITY: 'billing entity',
  TEMPLATE: 'template',
  CONTRACT: 'contract',
  BILL_GROUP: 'bill group',
  CREDIT: 'credit',
  API_KEY: 'API key',
  USER: 'user',
} as const;

export type Kind = keyof typeof NOUNS;

/**
 * One thing's use of another, such as a quote's of a product. With these, a feature can tell who depends on its rows
 * without knowing the features above it.
 */
@Entity('item_references', { withoutRowid: true })
// Without the name this index would lack a column, and SQLite would read all of a tenant's rows instead of using it.
@Index('item_references_source', ['tenantId', 'sourceKind', 'sourceKey', 'sourceName'])
export class Reference extends TenantRow {
  @Stored('text', { primary: true }) targetKind!: Kind;
  @Stored('text', { primary: true }) targetKey!: string;
  @Stored('text', { primary: true }) sourceKind!: Kind;
  @Stored('text', { primary: true }) sourceKey!: string;
  /** What people call the source. */
  @Stored('text') sourceName!: string;
}
