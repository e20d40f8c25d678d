import { indexBy, pluck } from '../../db/collections.js';
import type { Store } from '../../db/store.js';
import { pick } from '../../graphql/derived-types.js';
import type { Offering } from '../offerings/offering.js';
import type { Rate } from '../offerings/rate.js';
import { PublishedOffering } from './published-offering.js';

const WINDOW = ['effectiveFrom', 'effectiveThrough'] as const;

export function isPublishable(rate: Rate): boolean {
  return rate.public && rate.status === 'ACTIVE';
}

/** Withdrawing an offering or a rate cannot wait for the next publishing. Their prices and items do. */
export async function followOfferings(
  store: Store,
  edited: readonly { offering: Offering; rates: readonly Rate[] }[],
): Promise<void> {
  const published = edited.filter(({ offering }) => offering.publishStatus !== 'UNPUBLISHED');
  const found = await store.findIn(PublishedOffering, 'code', pluck(pluck(published, 'offering'), 'code'));
  const copies = indexBy(found, ({ code }) => code);
  const followed = published.flatMap(({ offering, rates }) => {
    const copy = copies.get(offering.code);
    if (!copy) return [];
    const open = indexBy(rates.filter(isPublishable), ({ code }) => code);
    const kept = copy.rates.flatMap((rate) => {
      const live = open.get(rate.code);
      return live ? [{ ...rate, ...pick(live, WINDOW) }] : [];
    });
    return [{ ...copy, ...pick(offering, ['status', ...WINDOW]), rates: kept }];
  });
  await store.save(PublishedOffering, followed);
}
