import {
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  type GraphQLEnumType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
} from 'graphql';
import type { CustomFieldType } from '../../catalog/custom-fields/custom-field.js';
import { typeInside } from '../input-types.js';

export type Kind = 'text' | 'decimal' | 'integer' | 'boolean' | 'date' | 'list' | 'attributes' | GraphQLEnumType;

export interface Column {
  /** Its header in an export. */
  name: string;
  /** Whose field it is. */
  owner: 'product' | 'price' | 'tier' | 'custom';
  field: string;
  kind: Kind;
}

const SCALARS: Record<string, Kind | undefined> = {
  String: 'text',
  Decimal: 'decimal',
  Int: 'integer',
  Boolean: 'boolean',
  Date: 'date',
  AttributeInput: 'attributes',
};

const CUSTOM_KINDS: Record<CustomFieldType, Kind> = {
  TEXT: 'text',
  NUMBER: 'decimal',
  BOOLEAN: 'boolean',
  DATE: 'date',
  TEXT_LIST: 'list',
};

/** The columns that say which of a product's prices a row is about. */
export const PRICE_KEY = ['priceBookCode', 'uom', 'currency', 'attributes', 'effectiveFrom'];

const LEADING = ['sku', 'name', 'priceModel', 'priceBookCode', 'uom', 'currency', 'method', 'min', 'max', 'price'];

/** A column for each field of a product, price or tier that fits in a cell, the usual ones first. */
export function sheetColumns(catalogType: GraphQLInputObjectType): Column[] {
  const product = typeInside(catalogType, 'products');
  const price = typeInside(product, 'prices');
  const renamed: Record<string, string | undefined> = { upTo: 'max', unitPrice: 'price' };
  const columns: Column[] = [
    ...columnsOf(typeInside(price, 'tiers'), 'tier', (field) => renamed[field] ?? field),
    { name: 'min', owner: 'tier', field: 'min', kind: 'decimal' },
    ...columnsOf(price, 'price', (field) => field),
    // Inactive prices may be alike in all else, and their tiers must not run together.
    { name: 'priceNumber', owner: 'price', field: 'priceNumber', kind: 'integer' },
    ...columnsOf(product, 'product', (field) =>
      field in price.getFields() ? `product${field.charAt(0).toUpperCase()}${field.slice(1)}` : field,
    ),
  ];
  const rank = ({ name }: Column): number => (LEADING.includes(name) ? LEADING.indexOf(name) : LEADING.length);
  return columns.sort((a, b) => rank(a) - rank(b));
}

export function isLeading({ name }: Column): boolean {
  return LEADING.includes(name);
}

export function customColumn(field: string, type: CustomFieldType = 'TEXT'): Column {
  return { name: `custom.${field}`, owner: 'custom', field, kind: CUSTOM_KINDS[type] };
}

function columnsOf(type: GraphQLInputObjectType, owner: Column['owner'], nameOf: (field: string) => string): Column[] {
  return Object.values(type.getFields()).flatMap((field) => {
    const kind = kindOf(field);
    return kind ? [{ name: nameOf(field.name), owner, field: field.name, kind }] : [];
  });
}

function kindOf({ type }: GraphQLInputField): Kind | undefined {
  const named = getNamedType(type);
  const kind = isEnumType(named) ? named : SCALARS[named.name];
  if (!isListType(getNullableType(type)) || kind === 'attributes') return kind;
  return kind === 'text' ? 'list' : undefined;
}
