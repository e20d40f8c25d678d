import { checkPriceTag } from '../../pricing/index.js';
import type { ItemType } from '../editing/item-type.js';
import { reportOnce } from '../editing/report-once.js';
import { readableFields } from '../formulas/readable-fields.js';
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
    tierExpression: null,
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

  async check(work, edits) {
    const fields = edits.length > 0 ? await readableFields(work) : undefined;
    for (const { after, path } of edits) reportOnce(work.report, path, checkPriceTag(after, fields));
  },
};
