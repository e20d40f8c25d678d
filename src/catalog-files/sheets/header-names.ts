import { currenciesOf } from '../values/currency-signs.js';
import { looseName } from '../values/loose-name.js';
import { textOf, type SheetRow } from './sheet.js';

/** What else people call a column. */
const SYNONYMS = {
  sku: 'product sku, product code, item code, item number, part number',
  name: 'product name, item name',
  priceBookCode: 'price book, book',
  uom: 'unit, unit of measure',
  currency: 'currency code',
  method: 'pricing method',
  min: 'min qty, min quantity, minimum, minimum quantity, tier min, from qty, from quantity',
  max: 'max qty, max quantity, maximum, maximum quantity, tier max, to qty, to quantity, up to',
  price: 'unit price',
  flatPrice: 'flat fee',
  effectiveFrom: 'valid from, start date',
  effectiveThrough: 'effective to, valid to, valid through, valid until, end date',
  priceTagCodes: 'price tags',
  featureCodes: 'features',
};

const NAMES = new Map(
  Object.entries(SYNONYMS).flatMap(([name, others]) => others.split(',').map((other) => [looseName(other), name])),
);

/** The same for all the ways to write one column's header. */
export function headerKey(header: string): string {
  return looseName(NAMES.get(looseName(header)) ?? header);
}

/** Takes the currency off a header such as `Price (EUR)` or `Price €`. */
export function splitCurrency(header: string): { title: string; sign?: string } {
  const [, title, sign] = /^(.*(?:price|fee))(?: in)?[ _([]*([^\s()[\]]+)[)\]]?$/i.exec(header) ?? [];
  return title && sign && currenciesOf(sign).length > 0 ? { title, sign } : { title: header };
}

const ROWS_ABOVE_HEADER = 100;

/** The header is the first row with a SKU column. Whatever is above it is a title. */
export function findHeader(rows: readonly SheetRow[]): SheetRow | undefined {
  return rows.slice(0, ROWS_ABOVE_HEADER).find(({ cells }) => {
    const headers = cells.map(textOf).filter(Boolean);
    return headers.length > 1 && headers.some((header) => headerKey(header) === 'sku');
  });
}

export const NO_HEADER = 'A sheet needs a header row with the column "sku" and others, such as "name" and "price".';
