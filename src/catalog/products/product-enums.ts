import { enumType } from '../../graphql/fields.js';
import type { TaxMode } from '../../pricing/index.js';

export const RecordTypeEnum = enumType('RecordType', 'What sort of product it is.', {
  PRODUCT: 'Sold as it is.',
  SERVICE: 'Work done for the customer.',
  BUNDLE: 'Holds other products as options.',
});
export type RecordType = keyof typeof RecordTypeEnum;

export const PublishStatusEnum = enumType('PublishStatus', 'How a product stands with the storefront.', {
  UNPUBLISHED: 'Not listed.',
  PUBLISHED: 'Listed as it is now.',
  OUTDATED: 'Listed as it was before its latest edits.',
});
export type PublishStatus = keyof typeof PublishStatusEnum;

export const ProductCategoryEnum = enumType('ProductCategory', 'A broad class of product.', {
  RECURRING_SERVICES: 'Subscriptions.',
  PHYSICAL_GOODS: 'Things that ship.',
  CUSTOMER_SUPPORT: 'Support plans.',
  PROFESSIONAL_SERVICES: 'Consulting, setup and training.',
  SHIPPING_AND_HANDLING: 'Delivery charges.',
});
export type ProductCategory = keyof typeof ProductCategoryEnum;

export const BundleTemplateEnum = enumType('BundleTemplate', 'How a configurator should lay a bundle out.', {
  BASIC: 'As one list of options.',
  ADVANCED: 'As options grouped by feature.',
  DYNAMIC_OPTIONS: 'As a search among the products that it admits.',
});
export type BundleTemplate = keyof typeof BundleTemplateEnum;

export const TrialUnitEnum = enumType('TrialUnit', 'What a free trial is measured in.', {
  DAY: 'Days.',
  MONTH: 'Months.',
  YEAR: 'Years.',
});
export type TrialUnit = keyof typeof TrialUnitEnum;

export const TaxModeEnum = enumType<TaxMode>('TaxMode', 'Whether prices hold the tax.', {
  EXCLUSIVE: 'Tax comes on top.',
  INCLUSIVE: 'Tax is part of the price.',
});
