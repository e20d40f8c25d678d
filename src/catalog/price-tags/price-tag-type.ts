import { checkPriceTag } from '../../pricing/index.js';
import type { ItemType } from '../editing/item-type.js';
import { reportOnce } from '../editing/report-once.js';
import { PriceTag } from './price-tag.js';

export const PRICE_TAGS: ItemType<PriceTag> = {
  kind: 'PRICE_TAG',
  entity: PriceTag,
  key: 'code',
  blank: {
    code: undefined,
    name: undefined,
    description: null,
    kind: undefined,
    mode: undefined,
    basis: undefined,
    sequence: null,
    tiers: undefined,
    currency: null,
    uomDimension: null,
    public: true,
    status: 'ACTIVE',
    effectiveFrom: null,
    effectiveThrough: null,
  },
  searchable: (tag) => [tag.name, tag.code],
  unpublishedFields: ['description'],
  isPublic: (tag) => tag.public,

  check({ report }, edits) {
    for (const { after, path } of edits) reportOnce(report, path, checkPriceTag(after));
  },
};
