import { isDeepStrictEqual } from 'node:util';
import type { Context, Work } from '../../access/context.js';
import type { Loaders } from '../../db/loaders.js';
import { newId } from '../../db/row.js';
import { pick } from '../../graphql/derived-types.js';
import { merge } from '../../graphql/record.js';
import type { Path } from '../../pricing/index.js';
import type { Located } from '../editing/item-type.js';
import { PRICES } from '../prices/price-type.js';
import type { Offering } from './offering.js';
import { Rate, RATE_PRICE_FIELDS, type RateInput, type RatePriceTerms } from './rate.js';

export const BLANK_RATE = {
  code: '',
  name: null,
  currency: '',
  billingPeriod: null,
  channel: null,
  accountId: null,
  public: false,
  status: 'ACTIVE',
  effectiveFrom: null,
  effectiveThrough: null,
  percent: null,
  prices: [],
} satisfies Partial<Rate>;

/** The fields of a rate that input sets. */
export type RateContent = Pick<Rate, keyof typeof BLANK_RATE>;

export interface StagedRates {
  before: Rate[];
  after: Located<Rate>[];
}

export function rateContent(rate: RateContent): RateContent {
  return pick(rate, Object.keys(BLANK_RATE) as (keyof RateContent)[]);
}

export async function currentRates(rows: Loaders, { id }: Pick<Offering, 'id'>): Promise<Rate[]> {
  return (await rows.all(Rate, 'offeringId', id))
    .filter(({ current }) => current)
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

/** Works out an offering's rates after an edit. Without input they stay, less the prices of products that it no longer has. */
export async function stageRates(
  work: Work,
  offering: Offering,
  inputs: Located<RateInput>[] | undefined,
  path: Path,
): Promise<StagedRates> {
  const versions = await work.rows.all(Rate, 'offeringId', offering.id);
  const before = await currentRates(work.rows, offering);
  const skus = new Set(offering.items.map(({ sku }) => sku));
  const wanted =
    inputs?.map((input) => ({ path: input.path, value: contentOf(work, input) })) ??
    before.map((rate) => ({
      path,
      value: { ...rateContent(rate), prices: rate.prices.filter(({ sku }) => skus.has(sku)) },
    }));

  const seen = new Set<string>();
  const after = wanted.flatMap(({ value: content, path: at }) => {
    if (seen.has(content.code)) {
      work.report.error('ALREADY_EXISTS', `The rate "${content.code}" is given twice. Give it once.`, [...at, 'code']);
      return [];
    }
    seen.add(content.code);
    const old = before.find(({ code }) => code === content.code);
    if (old && isDeepStrictEqual(rateContent(old), content)) return [{ value: old, path: at }];
    const version =
      1 + versions.reduce((latest, rate) => (rate.code === content.code ? Math.max(latest, rate.version) : latest), 0);
    const row = {
      ...content,
      tenantId: work.tenant.id,
      id: newId(),
      offeringId: offering.id,
      version,
      current: true,
      createdAt: work.now,
    };
    return [{ value: row, path: at }];
  });
  return { before, after };
}

function contentOf(work: Work, { value: input, path }: Located<RateInput>): RateContent {
  const prices = input.prices.map(({ sku, price }, i) => {
    const at = [...path, 'prices', i, 'price'];
    if (price.priceBookCode != null)
      work.report.error('INVALID_INPUT', "A rate's price is in no book. Leave this out.", [...at, 'priceBookCode']);
    if ((price.currency ?? input.currency) !== input.currency) {
      work.report.error('INVALID_INPUT', `The rate is in ${input.currency}. Leave this out, or add another rate.`, [
        ...at,
        'currency',
      ]);
    }
    const terms = pick(merge(PRICES.blank(work), undefined, price), RATE_PRICE_FIELDS) as RatePriceTerms;
    return { sku, price: { ...terms, currency: input.currency } };
  });
  return { ...merge<RateContent>(BLANK_RATE, undefined, { ...input, prices: undefined }), prices };
}

export function ratesChanged({ before, after }: StagedRates): boolean {
  return before.length !== after.length || after.some(({ value }) => !before.includes(value));
}

/** A rate that is replaced or dropped stays on record, as a version that is no longer current. */
export async function writeRates({ store }: Context, lists: readonly StagedRates[]): Promise<void> {
  const before = new Set(lists.flatMap((list) => list.before));
  const after = new Set(lists.flatMap((list) => list.after.map(({ value }) => value)));
  await store.updateIn(
    Rate,
    'id',
    [...before].filter((rate) => !after.has(rate)).map(({ id }) => id),
    { current: false },
  );
  await store.insert(
    Rate,
    [...after].filter((rate) => !before.has(rate)),
  );
}
