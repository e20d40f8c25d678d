import type { Work } from '../../access/context.js';
import { pick } from '../../graphql/derived-types.js';
import { editable, type ExpectedVersion } from '../../graphql/record.js';
import { ItemActions } from '../editing/item-actions.js';
import type { Located } from '../editing/item-type.js';
import { Offering, OFFERINGS, type OfferingInput } from './offering.js';
import { MAX_RATES, type Rate, type RateInput } from './rate.js';
import { saveOfferings, toOfferingChange, type OfferingEdit } from './save-offerings.js';
import { currentRates, rateContent } from './stage-rates.js';

export function saveOfferingInputs(work: Work, inputs: Located<OfferingInput>[]): Promise<OfferingEdit[]> {
  return saveOfferings(work, inputs.map(toOfferingChange));
}

async function find(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<Offering> {
  return editable(await work.rows.one(Offering, 'id', id), 'offering', expectedVersion, work.report);
}

/** A new offering with the products and rates of another, and then the changes given. As a draft, it is not locked. */
export async function cloneOffering(work: Work, id: string, changes: OfferingInput): Promise<Offering> {
  const source = await find(work, id, null);
  const skus = new Set((changes.items ?? source.items).map(({ sku }) => sku));
  const rates = (await currentRates(work.rows, source)).map((rate) => ({
    ...rateContent(rate),
    prices: rate.prices.filter(({ sku }) => skus.has(sku)),
  }));
  const copied = pick(source, [
    'name',
    'description',
    'type',
    'items',
    'scopeSkus',
    'effectiveFrom',
    'effectiveThrough',
  ]);
  return new ItemActions(OFFERINGS, saveOfferingInputs).create(work, { ...copied, status: 'DRAFT', rates, ...changes });
}

/** Adds a rate, or makes the next version of the one that has its code. */
export async function saveRate(
  work: Work,
  id: string,
  input: RateInput,
  expectedVersion: ExpectedVersion,
): Promise<Rate | undefined> {
  const offering = await find(work, id, expectedVersion);
  const others = await ratesBut(work, offering, input.code);
  if (others.length >= MAX_RATES)
    throw work.report.refusal('LIMIT_EXCEEDED', `An offering may have at most ${MAX_RATES} rates.`, ['input']);
  const [edit] = await saveOfferings(work, [
    { value: { code: offering.code }, path: [], rates: [...others, { value: input, path: ['input'] }] },
  ]);
  return edit?.rates.after.at(-1)?.value;
}

export async function removeRate(
  work: Work,
  id: string,
  code: string,
  expectedVersion: ExpectedVersion,
): Promise<Offering | undefined> {
  const offering = await find(work, id, expectedVersion);
  const rates = await ratesBut(work, offering, code);
  const [edit] = await saveOfferings(work, [{ value: { code: offering.code }, path: [], rates }]);
  if (edit?.rates.before.length === rates.length)
    throw work.report.refusal('NOT_FOUND', `The offering has no rate "${code}".`, ['code']);
  return edit?.after;
}

async function ratesBut({ rows }: Work, offering: Offering, code: string): Promise<Located<RateInput>[]> {
  return (await currentRates(rows, offering))
    .filter((rate) => rate.code !== code)
    .map((rate) => ({ value: rateContent(rate), path: [] }));
}
