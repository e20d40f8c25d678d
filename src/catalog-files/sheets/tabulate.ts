import { isDeepStrictEqual } from 'node:util';
import type { GraphQLInputObjectType } from 'graphql';
import type { Work } from '../../access/context.js';
import { CustomField } from '../../catalog/custom-fields/custom-field.js';
import type { CustomValue } from '../../catalog/custom-fields/custom-values.js';
import { PRICES } from '../../catalog/prices/price-type.js';
import type { Price } from '../../catalog/prices/price.js';
import { PRODUCTS } from '../../catalog/products/product-type.js';
import { groupBy } from '../../db/collections.js';
import { readDecimal, type Attribute } from '../../pricing/index.js';
import type { Fields } from '../origins.js';
import { storedProducts, type PricedProduct } from '../stored-catalog.js';
import { cleanText } from '../values/guard-text.js';
import { writeAttributes, writeList } from '../values/lists.js';
import { customColumn, isLeading, sheetColumns, type Column } from './columns.js';

/** Cells as plain text, which a writer dresses by the kind of their column. */
export interface Table {
  columns: Column[];
  rows: string[][];
}

/** What one row is made of. */
type Line = Partial<Record<Column['owner'], object>>;

/** A row for each tier, each price without tiers and each product without prices. Columns of defaults are left out. */
export async function tabulate(work: Work, catalogType: GraphQLInputObjectType): Promise<Table> {
  const products = await storedProducts(work);
  const lines = products.flatMap(linesOf);
  const blank: Line = { product: PRODUCTS.blank, price: PRICES.blank(work) };
  const isUsed = (column: Column): boolean =>
    lines.some((line) => {
      const value = valueOf(line, column);
      return value != null && !isDeepStrictEqual(value, valueOf(blank, column));
    });
  // A long description may be more than a spreadsheet's cell can hold.
  const fixed = sheetColumns(catalogType).filter(({ name }) => name !== 'longDescription');
  const columns = [
    ...fixed.filter((column) => isLeading(column) || isUsed(column)),
    ...(await customColumns(work, products)),
  ];
  return { columns, rows: lines.map((line) => columns.map((column) => cellText(valueOf(line, column), column))) };
}

function linesOf(product: PricedProduct): Line[] {
  const base = { product, custom: product.customFields };
  const alike = groupBy(product.prices, PRICES.identity);
  const lines = product.prices.flatMap((price): Line[] => {
    const twins = alike.get(PRICES.identity(price)) ?? [];
    const priceNumber = twins.length > 1 ? twins.indexOf(price) + 1 : null;
    if (price.tiers.length === 0)
      return [{ ...base, price: { ...price, priceNumber, listPrice: null }, tier: { unitPrice: price.listPrice } }];
    return price.tiers.map((tier, i) => ({
      ...base,
      price: { ...price, priceNumber },
      tier: { ...tier, min: minOf(price, i) },
    }));
  });
  return lines.length > 0 ? lines : [base];
}

/** Whole bounds read as 1–10, 11–50, and others as 0–2.5, 2.5–10. */
function minOf({ tiers }: Price, index: number): string {
  const below = tiers[index - 1]?.upTo ?? '0';
  const areWhole = tiers.every(({ upTo }) => upTo == null || /^[1-9]\d{0,12}$/.test(upTo));
  return areWhole ? String(BigInt(below) + 1n) : below;
}

async function customColumns({ store }: Work, products: readonly PricedProduct[]): Promise<Column[]> {
  const types = new Map((await store.find(CustomField, {})).map(({ code, type }) => [code, type]));
  const names = new Set(products.flatMap(({ customFields }) => Object.keys(customFields)));
  return [...names].sort().map((name) => customColumn(name, types.get(`product.${name}`)));
}

function valueOf(line: Line, { owner, field }: Column): unknown {
  const holder = line[owner];
  return holder && Object.hasOwn(holder, field) ? (holder as Fields)[field] : undefined;
}

function cellText(value: unknown, { kind }: Column): string {
  if (kind === 'attributes') return writeAttributes((value ?? []) as Attribute[]);
  const text = plainText(value as CustomValue | undefined);
  return (kind === 'decimal' ? readDecimal(text) : null) ?? text;
}

export function plainText(value: CustomValue | null | undefined): string {
  if (Array.isArray(value)) return writeList(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? (readDecimal(value) ?? String(value)) : cleanText(value ?? '');
}
