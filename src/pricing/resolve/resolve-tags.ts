import { isInEffect } from '../calendar/windows.js';
import { LIMITS } from '../limits.js';
import type { PriceTag } from '../model/catalog.js';
import type { IsoDate } from '../model/values.js';
import { quoted, type Report } from '../report.js';
import type { AskedTerms } from '../request/asked.js';
import type { CatalogIndex } from './catalog-index.js';
import type { AttachedTag, Context, Item } from './resolved.js';

/** The tags that the request names on a quote or a line. */
export function findNamedTags(terms: AskedTerms, catalog: CatalogIndex, report: Report): AttachedTag[] {
  return terms.priceTags.flatMap(({ by, key, path }) => {
    const tag = catalog.tag(by, key);
    if (tag !== undefined) return [{ tag, namedAt: path }];
    report.error('INVALID_INPUT', [...path, by], `No price tag has the ${by} ${quoted(key)}. Check its spelling.`);
    return [];
  });
}

/** All the tags on a line, as attached: by its price, product, option, quote, then itself. */
export function attachedTags(
  { price, product, option }: Item,
  quoteTags: readonly AttachedTag[],
  lineTags: readonly AttachedTag[],
  catalog: CatalogIndex,
): AttachedTag[] {
  const attached: AttachedTag[] = [];
  for (const owner of [price, product, option]) {
    for (const tag of owner?.priceTags ?? []) attached.push({ tag, namedAt: null });
    for (const code of owner?.priceTagCodes ?? []) {
      // A catalog may be a public view that leaves private tags out.
      const tag = catalog.tag('code', code);
      if (tag !== undefined) attached.push({ tag, namedAt: null });
    }
  }
  return [...attached, ...quoteTags, ...lineTags];
}

/** The tags that count, in the order they run: one price tag at most, then the discount tags. */
export function resolveTags(attached: AttachedTag[], item: Item, startDate: IsoDate, context: Context): PriceTag[] {
  const { report } = context;
  const { path } = item.asked.terms;
  const { sku } = item.product;

  const counted = new Map<string, AttachedTag>();
  for (const each of attached) {
    const { tag, namedAt } = each;
    const obstacle = obstacleTo(tag, item, startDate, context.quote.currency);
    if (obstacle !== null) {
      if (namedAt) report.warn('PRICE_TAG_IGNORED', namedAt, `The tag ${tag.code} has no effect ${obstacle}.`);
    } else if (counted.has(tag.id)) {
      report.warn('DUPLICATE_PRICE_TAG', namedAt ?? path, `The tag ${tag.code} is already on ${sku}. It applies once.`);
    } else if (tag.basis !== 'TERM' || item.charge !== 'ONCE') {
      counted.set(tag.id, each);
    }
  }
  if (counted.size > LIMITS.tagsPerLine) {
    report.error('LIMIT_EXCEEDED', path, `${sku} has ${counted.size} tags. Use at most ${LIMITS.tagsPerLine}.`);
    return [];
  }

  const ordered = [...counted.values()].sort(bySequence);
  const [first, ...others] = ordered.filter(({ tag }) => tag.kind === 'PRICE');
  const discountTags = ordered.filter(({ tag }) => tag.kind === 'DISCOUNT').map(({ tag }) => tag);
  if (first === undefined) return discountTags;
  for (const { tag, namedAt } of others) {
    const message = `The tag ${tag.code} has no effect on ${sku}, whose price ${first.tag.code} already sets.`;
    report.warn('PRICE_TAG_IGNORED', namedAt ?? path, message);
  }
  return [first.tag, ...discountTags];
}

function obstacleTo(tag: PriceTag, { price }: Item, startDate: IsoDate, currency: string | null): string | null {
  if ((tag.status ?? 'ACTIVE') !== 'ACTIVE') return 'while it is not active';
  if (!isInEffect(tag, startDate)) return `on lines that start on ${startDate}, outside its effective dates`;
  if (tag.currency != null && tag.currency !== currency) return `outside quotes in ${tag.currency}`;
  if (tag.uomDimension != null && tag.uomDimension !== price?.unit.quantityDimension) {
    return `on lines that are not counted by ${tag.uomDimension}`;
  }
  return null;
}

/** Tags without a sequence run last. The sort is stable, so equals stay as attached. */
function bySequence(a: AttachedTag, b: AttachedTag): number {
  return (a.tag.sequence ?? Number.MAX_SAFE_INTEGER) - (b.tag.sequence ?? Number.MAX_SAFE_INTEGER);
}
