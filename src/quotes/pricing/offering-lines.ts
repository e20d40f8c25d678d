import type { Work } from '../../access/context.js';
import type { Located } from '../../catalog/editing/item-type.js';
import type { OfferingItem } from '../../catalog/offerings/offering.js';
import { findRate, type RateInputs } from '../../catalog/sources/rate-inputs.js';
import { newId } from '../../db/row.js';
import type { Report } from '../../graphql/report.js';
import type { LineRequest, Path } from '../../pricing/index.js';
import type { Locator } from './draft.js';
import { sourceFor } from './price-draft.js';
import type { QuoteOfferingInput } from './quote-input.js';

interface Expansion {
  /** Locates a fault in one of the other lines. */
  at: Locator;
  withIds?: boolean;
  /** Versions that take the place of the current ones. */
  pinned?: readonly RateInputs[];
  /** Rates that the quote has already, and may keep after they are withdrawn. */
  kept?: readonly RateInputs[];
}

/** Puts a line for each item of the offerings after the lines given, and traces faults in them back to the input. */
export async function withOfferings(
  work: Work,
  given: readonly LineRequest[],
  offerings: readonly Located<QuoteOfferingInput>[],
  { at, withIds, pinned = [], kept = [] }: Expansion,
): Promise<{ lines: LineRequest[]; at: Locator }> {
  const onSale = await sourceFor(work).rates(offerings.map(({ value }) => value.offeringCode));
  const expanded = offerings.flatMap((origin) => {
    const { offeringCode, rateCode, items, ...terms } = origin.value;
    const current = findRate([...kept, ...onSale], origin.value);
    if (!current) return refuseRate(work.report, origin, onSale);
    const offering = { id: withIds ? newId() : null, offeringCode, rateCode };
    const quantities = quantitiesOf(
      findRate(pinned, origin.value) ?? current,
      [],
      { value: items ?? [], path: [...origin.path, 'items'] },
      work.report,
    );
    return quantities.map((item) => ({ line: { ...terms, ...item, offering }, origin }));
  });
  // With no line to price, the engine would only add that there is none.
  if (given.length + expanded.length === 0 && offerings.length > 0) work.report.throwIfRefused();

  return {
    lines: [...given, ...expanded.map(({ line }) => line)],
    at(field) {
      const [list, index, name] = field;
      const found = list === 'lines' && typeof index === 'number' ? expanded[index - given.length] : undefined;
      return found ? fieldIn(found.origin, found.line.sku, name) : at(field);
    },
  };
}

function refuseRate(
  report: Report,
  { value: { offeringCode, rateCode }, path }: Located<QuoteOfferingInput>,
  onSale: RateInputs[],
): [] {
  if (onSale.some((rate) => rate.offeringCode === offeringCode)) {
    report.error('INVALID_INPUT', `"${offeringCode}" has no rate "${rateCode}" that is on sale today.`, [
      ...path,
      'rateCode',
    ]);
  } else {
    report.error('INVALID_INPUT', `There is no offering "${offeringCode}" with a rate that is on sale today.`, [
      ...path,
      'offeringCode',
    ]);
  }
  return [];
}

/** The items that get a line: at the quantity given, else the current one, else the starting one, unless that is 0. */
export function quantitiesOf(
  rate: RateInputs,
  current: readonly LineRequest[],
  given: Located<readonly OfferingItem[]>,
  report: Report,
): OfferingItem[] {
  const quantities = new Map(
    rate.items.map(({ sku, quantity }) => [sku, current.find((line) => line.sku === sku)?.quantity ?? quantity]),
  );
  given.value.forEach(({ sku, quantity }, i) => {
    const item = rate.items.find((each) => each.sku === sku);
    const field = [...given.path, i];
    if (!item)
      report.error('INVALID_INPUT', `"${sku}" is not an item of "${rate.offeringCode}". Give it a line of its own.`, [
        ...field,
        'sku',
      ]);
    else if (given.value.findIndex((other) => other.sku === sku) < i)
      report.error('INVALID_INPUT', `"${sku}" is listed twice. List it once.`, [...field, 'sku']);
    else if (quantity === '0' && item.quantity !== '0') {
      report.error('PRODUCT_QUANTITY_INVALID', `"${sku}" always comes with "${rate.offeringCode}". Give more than 0.`, [
        ...field,
        'quantity',
      ]);
    } else quantities.set(sku, quantity);
  });
  const items = [...quantities]
    .map(([sku, quantity]) => ({ sku, quantity }))
    .filter(({ quantity }) => quantity !== '0');
  if (items.length === 0)
    report.error(
      'PRODUCT_QUANTITY_INVALID',
      `Every item of "${rate.offeringCode}" is optional. Give one a quantity.`,
      given.path,
    );
  return items;
}

function fieldIn({ value, path }: Located<QuoteOfferingInput>, sku: string, name: Path[number] | undefined): Path {
  const item = value.items?.findIndex((each) => each.sku === sku) ?? -1;
  if (name === 'quantity' && item >= 0) return [...path, 'items', item, name];
  if (name === 'offering') return [...path, 'rateCode'];
  return name !== undefined && name in value ? [...path, name] : path;
}
