import type { Price } from '../../catalog/prices/price.js';
import { pick } from '../../graphql/derived-types.js';
import type { PricingMethod } from '../../pricing/index.js';
import { Misread } from '../findings.js';
import type { Fields } from '../origins.js';
import type { Offer } from './identify-price.js';
import { isTier } from './read-row.js';
import { readTiers } from './read-tiers.js';
import { changedFields, rowWith, type Rows, type SheetReading } from './row-groups.js';

const OFFER_FIELDS = new Set(['priceBookCode', 'uom', 'currency', 'attributes', 'priceNumber']);
const hasTiers = (method: unknown): boolean => method === 'VOLUME' || method === 'TIERED' || method === 'BLOCK';

export function inputOfPrice(price: Price, { blankPrice }: SheetReading): Fields {
  return pick(price, Object.keys(blankPrice) as (keyof Price)[]);
}

/** Lays the rows of one price over the stored one, which keeps whatever the sheet has no column for. */
export function readPrice(rows: Rows, offer: Offer, current: Price | undefined, reading: SheetReading): Fields {
  const { header, findings, origins, blankPrice } = reading;
  const [row] = rows;
  const columns = header.columns.filter(({ owner, name }) => owner === 'price' && !OFFER_FIELDS.has(name));
  const changes = changedFields(rows, columns, { current, blank: blankPrice }, reading);
  const price: Fields = { ...(current ? inputOfPrice(current, reading) : offer), ...changes };
  const method = rowWith(rows, 'method').values.method ?? methodOf(rows, price, current, reading);
  if (method instanceof Misread && !findings.hasErrorAt(header.place(row, 'method')))
    findings.error(method, header.place(row, 'method'));
  price.method = method instanceof Misread ? (current?.tiers.length ? current.method : 'VOLUME') : method;

  if (current && price.method !== current.method) {
    // What only the old method used goes with it.
    if (!header.has('packageSize')) price.packageSize = null;
    if (!header.has('formula')) price.formula = null;
    if (!header.has('listPrice') && hasTiers(price.method) !== hasTiers(current.method)) price.listPrice = null;
    if (!hasTiers(price.method)) price.tiers = [];
  }
  const hasBounds = header.has('min') || header.has('max');
  if (rows.some(isTier) || (hasTiers(price.method) && hasBounds)) {
    price.tiers = readTiers(rows, price.method, current?.tiers ?? [], reading);
  } else if (!hasTiers(price.method)) {
    readListPrice(rows, price, reading);
  } else if (row.values.price != null || row.values.flatPrice != null) {
    const message = 'This price has tiers. Give them in min and max columns, or UNIT in a method column to drop them.';
    findings.error({ code: 'INVALID_TIERS', message }, header.place(row, current ? 'price' : 'min'));
  }

  const nameOf = (field: string): string =>
    ({ listPrice: row.values.listPrice == null ? 'price' : field, tiers: 'min' })[field] ?? field;
  return origins.set(price, ([field = 'listPrice']) => {
    const name = nameOf(String(field));
    return header.place(rowWith(rows, name), name);
  });
}

function methodOf(
  rows: Rows,
  price: Fields,
  current: Price | undefined,
  { header, options }: SheetReading,
): PricingMethod | Misread {
  if (rows.some(isTier)) {
    if (current && hasTiers(current.method)) return current.method;
    if (options.tierMethod) return options.tierMethod.toUpperCase() as PricingMethod;
    const message =
      'Tiers may be VOLUME, where one prices every unit, TIERED, where each prices its own, or BLOCK. Say which in a method column, or with --tier-method.';
    return new Misread(message, 'AMBIGUOUS_VALUE');
  }
  if (current && hasTiers(current.method) && !header.has('min') && !header.has('max')) return current.method;
  return price.formula != null ? 'FORMULA' : price.packageSize != null ? 'PACKAGE' : 'UNIT';
}

function readListPrice([row]: Rows, price: Fields, { header, findings }: SheetReading): void {
  const { values } = row;
  const fault = (name: string, message: string): void =>
    findings.error({ code: 'INVALID_INPUT', message }, header.place(row, name));
  if (header.has('price')) price.listPrice = values.price ?? values.listPrice;
  if (values.listPrice != null && values.listPrice !== price.listPrice)
    fault('listPrice', 'A price without tiers has one amount, and this row gives two. Leave one blank.');
  for (const { owner, name } of header.columns) {
    if (owner === 'tier' && name !== 'price' && values[name] != null)
      fault(name, 'Only a tier has this. Give the row a min, or leave this blank.');
  }
}
