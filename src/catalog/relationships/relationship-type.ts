import { checkRelationship } from '../../pricing/index.js';
import type { Targets } from '../../references/record-references.js';
import type { ItemType } from '../editing/item-type.js';
import { loadKnownItems } from '../products/known-items.js';
import { outdateBases } from '../publishing/outdate.js';
import { Relationship } from './relationship.js';

const uses = ({ base, target }: Relationship): Targets => ({ PRODUCT: [...(base.skus ?? []), ...(target.skus ?? [])] });

export const RELATIONSHIPS: ItemType<Relationship> = {
  kind: 'RELATIONSHIP',
  entity: Relationship,
  key: 'code',
  blank: {
    code: undefined,
    description: null,
    type: undefined,
    status: 'ACTIVE',
    scope: undefined,
    base: undefined,
    target: undefined,
    percent: null,
    minPerYear: null,
    maxPerYear: null,
    currency: undefined,
    level: 'ERROR',
  },
  defaults: ({ tenant }) => ({ currency: tenant.currency }),
  searchable: (relationship) => [relationship.code, relationship.description],
  uses,
  afterDelete: (work, relationship) => outdateBases(work.store, [relationship]),

  async check(work, edits) {
    if (edits.length === 0) return;
    const known = await loadKnownItems(
      work,
      edits.map(({ after }) => uses(after)),
    );
    for (const { after, path } of edits) {
      work.report.errorsAt(path, checkRelationship(after, known.fields));
      for (const side of ['base', 'target'] as const)
        known.requireEach('PRODUCT', after[side].skus ?? [], [...path, side, 'skus']);
    }
  },
};
