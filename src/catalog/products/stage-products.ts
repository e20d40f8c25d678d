import sanitize from 'xss';
import type { Work } from '../../access/context.js';
import type { Patch } from '../../graphql/derived-types.js';
import { differences, type FieldChange } from '../../graphql/field-change.js';
import { OPTIONS } from '../bundles/option-type.js';
import type { Option } from '../bundles/option.js';
import { mergeCustomValues } from '../custom-fields/custom-values.js';
import type { Edit, Located } from '../editing/item-type.js';
import { stageItems } from '../editing/stage-items.js';
import { PRICES } from '../prices/price-type.js';
import type { Price } from '../prices/price.js';
import { contentOf, inOrder, partsChanged, stageParts, type Part, type PartType, type StagedParts } from './parts.js';
import { PRODUCTS } from './product-type.js';
import type { Product } from './product.js';

/** Input for one product. A list of parts replaces the old one, which stays if the list is left out. */
export interface ProductChange extends Located<Patch<Product> & { sku: string }> {
  prices?: Located<object>[];
  options?: Located<object>[];
}

export interface ProductEdit extends Edit<Product> {
  prices: StagedParts<Price>;
  options: StagedParts<Option>;
}

const FIELDS = Object.keys(PRODUCTS.blank);
const SAFE_HTML = { stripIgnoreTag: true, stripIgnoreTagBody: ['script', 'style'] };

/** Works out what each input makes of its product, with prices and options, and writes nothing. */
export async function stageProducts(
  work: Work,
  inputs: readonly ProductChange[],
  stored?: readonly Product[],
): Promise<ProductEdit[]> {
  const byPath = new Map(inputs.map((input) => [input.path, input]));
  // Custom values come apart from the rest: they merge by key, and may be anything until they are checked.
  const edits = await stageItems(
    work,
    PRODUCTS,
    inputs.map(({ value, path }) => ({ path, value: { ...value, customFields: undefined } })),
    { keepIncomplete: true, stored },
  );
  return Promise.all(edits.map((edit) => complete(work, edit, byPath.get(edit.path))));
}

async function complete(work: Work, edit: Edit<Product>, input: ProductChange | undefined): Promise<ProductEdit> {
  const { before, after, path } = edit;
  const [prices, options, customFields] = await Promise.all([
    stageList(work, PRICES, edit, input?.prices),
    stageList(work, OPTIONS, edit, input?.options),
    mergeCustomValues(work, 'product', after.customFields, input?.value.customFields, [...path, 'customFields']),
  ]);
  after.customFields = customFields;
  // The sanitiser decodes character references, and one may stand for half a surrogate pair.
  if (input?.value.longDescription)
    after.longDescription = sanitize(input.value.longDescription, SAFE_HTML).toWellFormed();
  if (options.after.length + after.dynamicOptions.length > 0 && input?.value.recordType == null)
    after.recordType = 'BUNDLE';

  const changes = before
    ? [
        ...differences(before, after, FIELDS),
        ...listChange(work, PRICES, prices),
        ...listChange(work, OPTIONS, options),
      ]
    : [];
  return { ...edit, prices, options, changes };
}

async function stageList<Row extends Part>(
  work: Work,
  type: PartType<Row>,
  { key: sku, before: exists, path }: Edit<Product>,
  inputs: Located<object>[] | undefined,
): Promise<StagedParts<Row>> {
  const before = exists ? inOrder(await work.rows.all(type.entity, type.owner, sku)) : [];
  return stageParts(work, type, { sku, before, fallback: [...path, type.list] }, inputs);
}

function listChange<Row extends Part>(work: Work, type: PartType<Row>, parts: StagedParts<Row>): FieldChange[] {
  if (!partsChanged(parts)) return [];
  const after = parts.after.map(({ row }) => row);
  return [{ name: type.list, before: contentOf(work, type, parts.before), after: contentOf(work, type, after) }];
}
