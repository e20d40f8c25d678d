import type { PartType } from '../products/parts.js';
import { MAX_OPTIONS, Option } from './option.js';

export const OPTIONS: PartType<Option> = {
  list: 'options',
  noun: 'option',
  limit: MAX_OPTIONS,
  entity: Option,
  owner: 'bundleSku',
  blank: () => ({
    sku: '',
    name: null,
    featureCode: null,
    required: false,
    bundled: false,
    recommended: false,
    linkToBundleQuantity: false,
    defaultQuantity: '1',
    minQuantity: null,
    maxQuantity: null,
    quantityEditable: true,
    priceTagCodes: [],
  }),
  identity: (option) => option.sku,
  searchable: (option) => [option.name ?? option.sku, option.sku, option.bundleSku],
};
