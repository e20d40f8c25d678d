import { pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { Reference, type Kind } from '../../references/reference.js';
import { facetsOf } from './copy-product.js';
import { PublishedCopy, type CopiedProduct } from './published-copy.js';
import { PublishedOffering } from './published-offering.js';
import { storeCopies } from './store-copies.js';

type Keeps = (kind: Kind, key: string) => boolean;

/** Takes books, tags or custom fields that are no longer public out of the published copies, and leaves the rest. */
export async function withdrawFromCopies(store: Store, targetKind: Kind, keys: readonly string[]): Promise<void> {
  const holders = await store.findIn(Reference, 'targetKey', keys, { targetKind, sourceKind: 'PUBLISHED_COPY' });
  const copies = await store.findIn(PublishedCopy, 'sku', pluck(holders, 'sourceKey'));
  const withdrawn = new Set(keys);
  const keeps: Keeps = (kind, key) => kind !== targetKind || !withdrawn.has(key);
  await storeCopies(
    store,
    copies.map((copy) => narrowed(copy, keeps)),
  );

  const users = await store.findIn(Reference, 'targetKey', keys, { targetKind, sourceKind: 'PUBLISHED_OFFERING' });
  const offerings = await store.findIn(PublishedOffering, 'code', pluck(users, 'sourceKey'));
  await store.save(
    PublishedOffering,
    offerings.map((copy) => ({ ...copy, priceTags: copy.priceTags.filter(({ code }) => keeps('PRICE_TAG', code)) })),
  );
}

function narrowed(copy: PublishedCopy, keeps: Keeps): PublishedCopy {
  const { prices, options, priceTags, customFields } = copy.product;
  const withKeptTags = <Holder extends { priceTagCodes: string[] }>(holder: Holder): Holder => ({
    ...holder,
    priceTagCodes: holder.priceTagCodes.filter((code) => keeps('PRICE_TAG', code)),
  });
  const product: CopiedProduct = {
    ...withKeptTags(copy.product),
    prices: prices.filter(({ priceBookCode }) => keeps('PRICE_BOOK', priceBookCode ?? '')).map(withKeptTags),
    options: options.map(withKeptTags),
    dynamicOptions: copy.product.dynamicOptions.map(withKeptTags),
    priceTags: priceTags.filter(({ code }) => keeps('PRICE_TAG', code)),
    customFields: Object.fromEntries(
      Object.entries(customFields).filter(([name]) => keeps('CUSTOM_FIELD', `product.${name}`)),
    ),
  };
  const nowPrivate = prices.filter(({ priceBookCode }) => !keeps('PRICE_BOOK', priceBookCode ?? ''));
  const privatePrices = [...copy.privatePrices, ...nowPrivate].map(withKeptTags);
  return { ...copy, product, privatePrices, facets: facetsOf(product) };
}
