import { offerKey } from '../../catalog/prices/price-type.js';
import type { Price } from '../../catalog/prices/price.js';
import { groupBy } from '../../db/collections.js';
import type { Fields } from '../origins.js';
import { offerOf, type Offer, type UnitClues } from './identify-price.js';
import { inputOfPrice, readPrice } from './read-price.js';
import { isTier, type Row } from './read-row.js';
import type { Rows, SheetReading } from './row-groups.js';

interface PriceRows {
  offer: Offer;
  rows: Rows;
}

/** All of a product's prices once its rows are laid over them, or undefined if no row has a price. */
export function readPrices(rows: Rows, clues: UnitClues, reading: SheetReading): Fields[] | undefined {
  const { header, options } = reading;
  const columns = header.columns.filter(({ owner }) => owner === 'price' || owner === 'tier');
  const priced = rows.filter(({ values }) => columns.some(({ name }) => values[name] !== null));
  if (priced.length === 0) return undefined;

  const groups = groupRows(priced, clues, reading);
  const unmatched = new Set(clues.prices);
  const edited = new Map<Price, Fields>();
  const added: Fields[] = [];
  for (const group of groups) {
    const current = storedPriceOf(group, unmatched, reading);
    const price = readPrice(group.rows, group.offer, current, reading);
    if (current && unmatched.delete(current)) edited.set(current, price);
    else added.push(price);
  }

  const isReplaced = ({ priceBookCode, currency }: Price): boolean =>
    groups.some(({ offer }) => offer.priceBookCode === priceBookCode && offer.currency === currency);
  const kept = clues.prices.filter((price) => edited.has(price) || !options.replacePrices || !isReplaced(price));
  return [...kept.map((price) => edited.get(price) ?? inputOfPrice(price, reading)), ...added];
}

/** Tiers that are alike in all but their bounds make one price. Any other row is a price by itself. */
function groupRows(rows: readonly Row[], clues: UnitClues, reading: SheetReading): PriceRows[] {
  const offered = rows.map((row) => ({ row, offer: offerOf(row, clues, reading) }));
  const alike = groupBy(offered, ({ row: { values }, offer }) => {
    const { effectiveFrom, effectiveThrough, active, priceNumber } = values;
    return (
      offerKey(offer) + JSON.stringify([offer.priceBookCode, effectiveFrom, effectiveThrough, active, priceNumber])
    );
  });
  return [...alike.values()].flatMap((group) => {
    const tiers = group.some(({ row }) => isTier(row));
    return group
      .slice(0, tiers ? 1 : undefined)
      .map(({ row, offer }) => ({ offer, rows: tiers ? (group.map((each) => each.row) as Rows) : [row] }));
  });
}

function storedPriceOf(
  { offer, rows: [row] }: PriceRows,
  stored: ReadonlySet<Price>,
  { header, findings }: SheetReading,
): Price | undefined {
  const { effectiveFrom, effectiveThrough, active } = row.values;
  const key = offerKey(offer);
  let found = [...stored].filter(
    (price) =>
      price.priceBookCode === offer.priceBookCode &&
      price.uom === offer.uom &&
      (effectiveFrom === undefined || price.effectiveFrom === effectiveFrom) &&
      offerKey(price) === key,
  );
  const prefer = (fits: (price: Price) => boolean): void =>
    void (found = found.some(fits) ? found.filter(fits) : found);
  prefer((price) => price.active === (active ?? true));
  prefer((price) => price.effectiveThrough === effectiveThrough);

  const place = header.place(row, 'effectiveFrom');
  if (new Set(found.map((price) => price.effectiveFrom)).size > 1 && !findings.hasErrorAt(place)) {
    const message = 'This product has such prices for several periods. Say which in an effectiveFrom column.';
    findings.error({ code: 'AMBIGUOUS_VALUE', message }, place);
  }
  return found[0];
}
