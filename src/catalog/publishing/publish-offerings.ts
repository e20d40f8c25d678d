import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import { pick } from '../../graphql/derived-types.js';
import { forgetReferences, recordReferences } from '../../references/record-references.js';
import { auditItems } from '../editing/audit-edits.js';
import type { Located } from '../editing/item-type.js';
import { Offering } from '../offerings/offering.js';
import { currentRates } from '../offerings/stage-rates.js';
import { PriceTag } from '../price-tags/price-tag.js';
import { Product } from '../products/product.js';
import { tagInputs } from '../sources/pricing-inputs.js';
import { rateInputs } from '../sources/rate-inputs.js';
import { findNamed } from './find-named.js';
import { isPublishable } from './follow-offerings.js';
import { publishComponents } from './publish-products.js';
import { PublishedOffering } from './published-offering.js';
import { removeOrphans } from './store-copies.js';

/** Copies offerings to the storefront, with their public rates and those of their products that are not published. */
export async function publishOfferings(work: Work, codes: readonly string[]): Promise<Offering[]> {
  const { store } = work;
  const named = await findNamed(work, Offering, 'code', codes);
  const former = await store.findIn(PublishedOffering, 'code', codes);
  const copies = await Promise.all(named.map((offering) => copyOffering(work, offering)));
  work.report.throwIfRefused();

  await store.save(PublishedOffering, pluck(copies, 'copy'));
  const sources = copies.map(({ copy }) => ({
    key: copy.code,
    name: copy.code,
    targets: { PRODUCT: skusOf(copy), PRICE_TAG: copy.priceTags.map(({ code }) => code) },
  }));
  await recordReferences(store, 'PUBLISHED_OFFERING', sources);
  await publishComponents(
    work,
    copies.flatMap(({ products }) => products),
  );
  await removeOrphans(store, former.flatMap(skusOf));

  const published = { publishStatus: 'PUBLISHED', lastPublishedAt: work.now } as const;
  await store.updateIn(Offering, 'code', codes, published);
  await auditItems(work, 'CATALOG_PUBLISHED', Offering, pluck(named, 'value'));
  return named.map(({ value }) => ({ ...value, ...published }));
}

export async function unpublishOfferings(work: Work, codes: readonly string[]): Promise<Offering[]> {
  const { store } = work;
  const named = await findNamed(work, Offering, 'code', codes);
  const former = await store.findIn(PublishedOffering, 'code', codes);
  await store.deleteIn(PublishedOffering, 'code', codes);
  await forgetReferences(store, 'PUBLISHED_OFFERING', codes);
  await removeOrphans(store, former.flatMap(skusOf));
  await store.updateIn(Offering, 'code', codes, { publishStatus: 'UNPUBLISHED' });
  await auditItems(work, 'CATALOG_UNPUBLISHED', Offering, pluck(named, 'value'));
  return named.map(({ value }) => ({ ...value, publishStatus: 'UNPUBLISHED' }));
}

const skusOf = ({ items }: PublishedOffering): string[] => items.map(({ sku }) => sku);

async function copyOffering(
  work: Work,
  { value: offering, path }: Located<Offering>,
): Promise<{ copy: PublishedOffering; products: Located<Product>[] }> {
  const { catalog, report, today } = work;
  const refuse = (message: string): void => report.error('BUSINESS_LOGIC_ERROR', message, path);
  const products = (await catalog.many(Product, 'sku', pluck(offering.items, 'sku'))).filter(
    ({ status }) => status === 'ACTIVE',
  );
  const isActive = (sku: string): boolean => products.some((product) => product.sku === sku);
  const open = (await currentRates(catalog, offering)).filter(isPublishable);

  if (offering.status !== 'ACTIVE')
    refuse(`"${offering.code}" is ${offering.status}. Make it ACTIVE before you publish it.`);
  if (open.length === 0) refuse(`"${offering.code}" has no rate that is active and public, so nobody could buy it.`);
  for (const { sku } of offering.items.filter(({ quantity }) => quantity !== '0')) {
    const needs = `"${offering.code}" needs "${sku}"`;
    const unpriced = open.find(({ prices }) => !prices.some((each) => each.sku === sku && each.price.active));
    if (!isActive(sku)) refuse(`${needs}, which is not active.`);
    else if (products.some((each) => each.sku === sku && (each.effectiveThrough ?? today) < today))
      refuse(`${needs}, which has expired.`);
    if (unpriced) refuse(`${needs}, which has no price in the rate "${unpriced.code}".`);
  }

  const items = offering.items.filter(({ sku }) => isActive(sku));
  const rates = await Promise.all(
    open.map(async (rate) => {
      const inputs = await rateInputs(catalog, { ...offering, items }, rate);
      const shown = pick(rate, ['name', 'channel', 'billingPeriod', 'percent', 'effectiveFrom', 'effectiveThrough']);
      return { ...inputs, ...shown, prices: inputs.prices.filter(({ sku }) => isActive(sku)) };
    }),
  );
  const tags = await catalog.many(
    PriceTag,
    'code',
    rates.flatMap(({ prices }) => prices.flatMap(({ price }) => price.priceTagCodes)),
  );
  const copy = {
    ...pick(offering, [
      'tenantId',
      'id',
      'code',
      'name',
      'description',
      'type',
      'status',
      'effectiveFrom',
      'effectiveThrough',
      'sortName',
      'searchText',
    ]),
    publishedAt: work.now,
    items,
    rates,
    priceTags: tags.filter((tag) => tag.public && tag.status === 'ACTIVE').map(tagInputs),
  };
  return { copy, products: products.map((value) => ({ value, path })) };
}
