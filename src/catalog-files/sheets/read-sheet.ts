import { assertEnumType, getNamedType } from 'graphql';
import type { Work } from '../../access/context.js';
import { CustomField } from '../../catalog/custom-fields/custom-field.js';
import { PriceBook } from '../../catalog/price-books/price-book.js';
import { PRICES } from '../../catalog/prices/price-type.js';
import { Price } from '../../catalog/prices/price.js';
import { inOrder } from '../../catalog/products/parts.js';
import { Product } from '../../catalog/products/product.js';
import { Unit } from '../../catalog/units/unit.js';
import { groupBy, indexBy, pluck } from '../../db/collections.js';
import { chunks } from '../../db/insert-rows.js';
import { isStorableText } from '../../graphql/check-input.js';
import { isCurrency } from '../../pricing/index.js';
import { FileRefusal, Misread, quoted } from '../findings.js';
import type { ImportOptions } from '../flags.js';
import { batchWork, type Batch } from '../import-batch.js';
import { typeInside } from '../input-types.js';
import type { Reading } from '../reading.js';
import { readChoice } from '../values/read-choice.js';
import { findHeader, NO_HEADER } from './header-names.js';
import { styleOf } from './read-cell.js';
import { readHeader } from './read-header.js';
import { readProduct } from './read-product.js';
import type { Row } from './read-row.js';
import { readRows } from './read-rows.js';
import type { Rows, SheetReading } from './row-groups.js';
import { SheetUnits } from './sheet-units.js';
import type { Sheet } from './sheet.js';

/** Staging a product takes far more memory than its rows do, so only this many are staged at once. */
const PRODUCTS_PER_BATCH = 2000;

const TOTALS = /^((grand|sub)[ -]?)?(totals?|sum):?$/i;

/** Turns a sheet into batches of the products that it describes, and the units that they need. */
export async function* readSheet(sheet: Sheet, work: Work, reading: Reading): AsyncIterable<Batch> {
  const { store } = work;
  const headerRow = findHeader(sheet.rows);
  if (!headerRow) throw new FileRefusal('UNREADABLE_FILE', NO_HEADER);
  const options = checkedOptions(reading);
  const declared = (await store.find(CustomField, {})).filter(({ code }) => code.startsWith('product.'));
  const header = readHeader(headerRow, declared, reading);
  const sheetReading: SheetReading = {
    ...reading,
    options,
    work,
    header,
    style: styleOf(sheet, header.columns, options),
    units: new SheetUnits(await store.find(Unit, {}), options.createUnits),
    bookCodes: pluck(await store.find(PriceBook, {}), 'code'),
    blankPrice: PRICES.blank(work),
  };

  const bySku = groupBy(await readRows(sheet, headerRow, sheetReading), ({ values }) => values.sku as string);
  let done = 0;
  for (const batch of batchesOf(bySku)) {
    await reading.announce({ stage: 'importing', done, total: bySku.size });
    yield await readBatch(batch, sheetReading);
    done += batch.length;
  }
  await reading.announce({ stage: 'importing', done, total: bySku.size });
}

/** Variants go in one batch with the products that they refer to, which may come after them. */
function batchesOf(bySku: ReadonlyMap<string, Row[]>): [string, Row[]][][] {
  const variants = [...bySku.values()].flat().filter(({ values }) => values.referenceSku != null);
  const linked = new Set(variants.flatMap(({ values }) => [values.sku, values.referenceSku]));
  const products = groupBy(bySku, ([sku]) => linked.has(sku));
  const together = products.get(true);
  return [...(together ? [together] : []), ...chunks(products.get(false) ?? [], PRODUCTS_PER_BATCH)];
}

async function readBatch(batch: readonly [string, Row[]][], reading: SheetReading): Promise<Batch> {
  const { units, origins, findings, header } = reading;
  const work = batchWork(reading.work);
  const skus = batch.map(([sku]) => sku).filter(isStorableText);
  const stored = indexBy(await work.store.findIn(Product, 'sku', skus), ({ sku }) => sku);
  const prices = groupBy(await work.rows.many(Price, 'sku', stored.keys()), ({ sku }) => sku);
  const products = batch.flatMap(([sku, rows]) => {
    const product = stored.get(sku);
    if (!product && TOTALS.test(sku) && rows.every(({ values }) => values.name == null)) {
      const message = 'This looks like a row of totals. Remove it, or give it a name if it is a product.';
      for (const row of rows) findings.error({ code: 'INVALID_INPUT', message }, header.place(row, 'sku'));
      return [];
    }
    const current = product && { ...product, prices: inOrder(prices.get(sku) ?? []) };
    return [readProduct(sku, rows as Rows, current, reading)];
  });
  const created = units.created.splice(0).map(({ unit, place }) => origins.set({ ...unit }, () => place));
  return { work, stored: [...stored.values()], catalog: { units: created, products } };
}

/** A bad flag is one error, not one for each row. */
function checkedOptions({ options, catalogType }: Reading): ImportOptions {
  if (options.currency !== undefined && !isCurrency(options.currency.toUpperCase()))
    throw new FileRefusal('INVALID_INPUT', `--currency: ${quoted(options.currency)} is not an ISO 4217 code.`);
  if (options.priceModel === undefined) return options;
  const type = getNamedType(typeInside(catalogType, 'products').getFields().priceModel?.type);
  const priceModel = readChoice(options.priceModel, assertEnumType(type));
  if (priceModel instanceof Misread) throw new FileRefusal(priceModel.code, `--price-model: ${priceModel.message}`);
  return { ...options, priceModel };
}
