import type { CustomValue } from '../../catalog/custom-fields/custom-values.js';
import { PRODUCTS } from '../../catalog/products/product-type.js';
import { readDecimal } from '../../pricing/index.js';
import { Misread } from '../findings.js';
import type { Fields } from '../origins.js';
import type { PricedProduct } from '../stored-catalog.js';
import type { Kind } from './columns.js';
import { readCell } from './read-cell.js';
import { readPrices } from './read-prices.js';
import { agreedValue, changedFields, looksLike, rowWith, type Rows, type SheetReading } from './row-groups.js';
import { plainText } from './tabulate.js';

/** The input that a product's rows come to. It has only what the sheet has columns for. */
export function readProduct(
  sku: string,
  rows: Rows,
  current: PricedProduct | undefined,
  reading: SheetReading,
): Fields {
  const { header, options, origins, units } = reading;
  const columns = header.columns.filter(({ owner }) => owner === 'product');
  const product: Fields = { ...changedFields(rows, columns, { current, blank: PRODUCTS.blank }, reading), sku };
  if (!current) product.priceModel ??= options.priceModel;
  if (typeof product.defaultUom === 'string') {
    const unit = units.named(product.defaultUom, header.place(rowWith(rows, 'defaultUom'), 'defaultUom'));
    if (!(unit instanceof Misread)) product.defaultUom = unit;
  }

  const clues = {
    prices: current?.prices ?? [],
    defaultUom: (product.defaultUom as string | null | undefined) ?? current?.defaultUom ?? null,
    isRecurring: (product.priceModel ?? current?.priceModel) === 'RECURRING',
  };
  const prices = readPrices(rows, clues, reading);
  if (!current && prices)
    product.priceModel ??= prices.every(({ uom }) => units.hasPeriod(uom as string)) ? 'RECURRING' : 'ONE_TIME';
  product.prices = prices;
  product.customFields = customValues(rows, current, reading);

  return origins.set(product, ([field = 'sku', key]) => {
    const name = field === 'customFields' && key ? `custom.${key}` : columnName(String(field), reading);
    return header.place(rowWith(rows, name), name);
  });
}

function columnName(field: string, { header }: SheetReading): string {
  return header.columns.find((column) => column.owner === 'product' && column.field === field)?.name ?? field;
}

function customValues(rows: Rows, current: PricedProduct | undefined, reading: SheetReading): Fields | undefined {
  const { header, findings, style } = reading;
  const stored = new Map(Object.entries(current?.customFields ?? {}));
  const changes = new Map<string, unknown>();
  for (const { owner, name, field, kind } of header.columns) {
    const value = owner === 'custom' ? agreedValue(rows, name, reading) : undefined;
    if (value === undefined) continue;
    const old = stored.get(field);
    const shown = kind === 'text' ? plainText(old) : kind === 'decimal' ? (readDecimal(old) ?? old) : old;
    if (looksLike(shown, value)) continue;
    // An undeclared field has no type but that of the value it has now.
    const typed = kind === 'text' && typeof value === 'string' ? readCell(value, kindOf(old), style) : value;
    if (typed instanceof Misread) findings.error(typed, header.place(rowWith(rows, name), name));
    else changes.set(field, typed);
  }
  return changes.size > 0 ? Object.fromEntries(changes) : undefined;
}

function kindOf(value: CustomValue | undefined): Kind {
  if (Array.isArray(value)) return 'list';
  return typeof value === 'number' ? 'decimal' : typeof value === 'boolean' ? 'boolean' : 'text';
}
